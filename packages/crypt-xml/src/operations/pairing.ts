import type { Limits } from '../options/limits';
import { child, sourceOf, textOf, type XmlDocument, type XmlElement } from '../xml/tree';
import { audienceOf } from '../xmlenc/recipients';
import { unmarkedElements, type Draft, type DraftSecret } from './draft';
import type { Scope } from './marks';
import { findTargets, type Target } from './targets';

const IDENTIFIERS = ['id', 'name', 'key'];
const addresses = new WeakMap<XmlElement, string>();

export function plaintextOf({ element, range }: Target): string {
  return sourceOf(element, range);
}

/**
 * Elements that were secrets and have only lost their mark. They stay secret, since an editor that
 * overwrites the draft knows nothing of lent marks; `encrypt="false"` is the way out.
 */
export function lapsedSecrets(draft: Draft, edited: XmlDocument): Map<XmlElement, Scope> {
  const before = groupBy(draft.secrets, ({ target }) => addressOf(target));
  const after = groupBy(findTargets(edited), addressOf);
  const hasShrunk = (address: string): boolean =>
    (before.get(address)?.length ?? 0) > (after.get(address)?.length ?? 0);
  const scopeOf = (element: XmlElement): Scope | undefined =>
    (['content', 'element'] as const).find((scope) => hasShrunk(addressOf({ element, scope })));
  const suspects = (document: XmlDocument): XmlElement[] =>
    unmarkedElements(document).filter(scopeOf);
  const identity = (element: XmlElement): string => placeAddress(element) + sourceOf(element);

  const wasClear = new Set(suspects(draft.document).map(identity));
  const lapsed = suspects(edited).filter((element) => !wasClear.has(identity(element)));
  return new Map(lapsed.map((element) => [element, scopeOf(element)!]));
}

/** Says which secret of the draft each secret of the edited document is. The rest are new. */
export function pairSecrets(
  draft: Draft,
  targets: Target[],
  limits: Limits,
): Map<Target, DraftSecret> {
  const pairs = new Map<Target, DraftSecret>();
  const unpaired = new Set(draft.secrets);

  function pairBy(
    keyOf: (target: Target) => string,
    isSafe: (olds: DraftSecret[], news: Target[]) => boolean,
  ): void {
    const olds = groupBy([...unpaired], ({ target }) => keyOf(target));
    const waiting = targets.filter((target) => !pairs.has(target));
    for (const [key, news] of groupBy(waiting, keyOf)) {
      const candidates = olds.get(key);
      if (!candidates || !isSafe(candidates, news)) continue;
      for (const [index, target] of news.slice(0, candidates.length).entries()) {
        pairs.set(target, candidates[index]!);
        unpaired.delete(candidates[index]!);
      }
    }
  }

  // Look-alikes pair in order, unless a miscount could hand a secret to the wrong people.
  const isSafe = (olds: DraftSecret[], news: Target[]): boolean =>
    olds.length === news.length ||
    new Set(olds.map(({ node }) => audienceOf(node, limits))).size === 1;

  pairBy(
    (target) => `${addressOf(target)} ${plaintextOf(target)}`,
    () => true,
  );
  pairBy(addressOf, isSafe);
  pairBy((target) => `${target.scope} ${plaintextOf(target)}`, isSafe);
  return pairs;
}

/** Where a secret is, by names and attributes rather than positions, which an edit shifts. */
function addressOf({ element, scope }: Pick<Target, 'element' | 'scope'>): string {
  const attributes = scope === 'element' ? (name: string) => IDENTIFIERS.includes(name) : undefined;
  return `${scope} ${placeAddress(element.parent)}${step(element, attributes)}`;
}

function placeAddress(element: XmlElement | null): string {
  if (!element) return '';
  if (!addresses.has(element)) {
    // As in Maven's <server><id>prod</id><password>.
    const label = IDENTIFIERS.map((name) => textOf(child(element, name)).trim());
    addresses.set(element, placeAddress(element.parent) + step(element) + JSON.stringify(label));
  }
  return addresses.get(element)!;
}

function step(
  element: XmlElement,
  counts: (name: string) => boolean = (name) => !/^encrypt$/i.test(name),
): string {
  const attributes = element.attributes.filter(({ local }) => counts(local));
  return JSON.stringify([element.name, attributes.map(({ name, value }) => [name, value]).sort()]);
}

function groupBy<Item>(items: Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (groups.has(key)) groups.get(key)!.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
