import { hasCode, type CryptXmlError } from '../error';
import type { Settings } from '../options/settings';
import { parseDocument } from '../xml/parse';
import type { Source } from '../xml/source';
import { insert, rangesAfter, replace, splice, type Edit } from '../xml/splice';
import {
  attribute,
  isElement,
  sourceOf,
  walk,
  type XmlDocument,
  type XmlElement,
} from '../xml/tree';
import { encryptedNodes, TYPE_ELEMENT } from '../xmlenc/elements';
import type { Opened, Opener } from '../xmlenc/opener';
import { holdsXml, type Markup } from '../xmlenc/plaintext';
import { markOf, type Scope } from './marks';
import { contentOf, findTargets, sealedContent, type Target } from './targets';

/** A secret as it was when the draft was opened. */
export interface DraftSecret {
  /** Its place in the draft. */
  target: Target;
  node: XmlElement;
  opened: Opened;
  /** What stood in the document where the draft has the plaintext. */
  sealed: string;
  /** The mark that the draft gave an element which had none, so that it is not lost track of. */
  lentMark: string;
}

/** A document decrypted for editing. Nodes that no key at hand opens stay as they are. */
export interface Draft {
  document: XmlDocument;
  secrets: DraftSecret[];
  /** Why the first node that stays encrypted does so. */
  lock?: CryptXmlError;
}

/** How one node appears in the draft. The first edit starts at the secret's element. */
interface Showing extends Pick<DraftSecret, 'sealed' | 'lentMark'> {
  edits: [Edit, ...Edit[]];
}

type Shown = Showing & Pick<DraftSecret, 'node' | 'opened'>;

const MARKS: Record<Scope, string> = { content: ' encrypt="true"', element: ' encrypt="element"' };

export async function openDraft(
  source: Source,
  settings: Settings,
  opener: Opener,
): Promise<Draft> {
  const shown: Shown[] = [];
  let lock: CryptXmlError | undefined;
  for (const node of encryptedNodes(source.document).filter(holdsXml)) {
    try {
      const opened = await opener.openMarkup(node);
      const showing = show(node, opened.content, source);
      if (showing) shown.push({ ...showing, node, opened });
    } catch (error) {
      if (!hasCode(error, 'NO_MATCHING_KEY')) throw error;
      lock ??= error;
    }
  }
  if (shown.length === 0 && lock) throw lock;
  return { ...compose(source, shown, settings), lock };
}

/**
 * Only a node whose plaintext is a secret of its own in the draft is shown. One inside another mark
 * would be encrypted again for that one's recipients, or not at all, so it stays as ciphertext.
 */
function compose(source: Source, shown: Shown[], settings: Settings): Draft {
  const edits = shown.flatMap((showing) => showing.edits);
  const document = parseDocument(splice(source.document.text, edits), settings);
  const ranges = new Map(rangesAfter(edits).map((range, index) => [edits[index], range]));
  const targets = new Map(findTargets(document).map((one) => [one.element.start, one]));
  const secrets = shown.flatMap((showing) => {
    const target = targets.get(ranges.get(showing.edits[0])!.start);
    const isCovered = target && target.range.end >= ranges.get(showing.edits.at(-1))!.end;
    return isCovered ? [{ ...showing, target }] : [];
  });
  return secrets.length < shown.length ? compose(source, secrets, settings) : { document, secrets };
}

/** Null where no mark could stand for the node, which is then left as ciphertext. */
function show(node: XmlElement, markup: Markup, source: Source): Showing | null {
  const { parent } = node;
  const parentMark = parent && markOf(parent);
  if (!parent || (attribute(node, 'Type') === TYPE_ELEMENT && parentMark !== 'content')) {
    return showElement(node, markup, source);
  }
  const isEncryptedTwice = markup.fragment && sealedContent(markup.fragment.root).length > 0;
  if (sealedContent(parent).length !== 1 || isEncryptedTwice) return null;
  if (parentMark !== null && parentMark !== 'content') return null;
  const lentMark = parentMark ? '' : MARKS.content;
  const opening = { start: parent.start, end: afterName(parent) };
  return {
    edits: [replace(opening, `<${parent.name}${lentMark}`), replace(node, source.fit(markup.text))],
    sealed: sourceOf(parent, contentOf(parent).range),
    lentMark,
  };
}

function showElement(node: XmlElement, { fragment }: Markup, source: Source): Showing | null {
  const [element, ...rest] = fragment?.root.children ?? [];
  if (!isElement(element) || rest.length > 0 || encryptedNodes(fragment!)[0] === element)
    return null;
  const mark = markOf(element);
  if (mark !== null && mark !== 'element') return null;
  const lentMark = mark ? '' : MARKS.element;
  const text = splice(fragment!.text, [insert(afterName(element), lentMark)], element);
  return { edits: [replace(node, source.fit(text))], sealed: sourceOf(node), lentMark };
}

/** The edit that takes a lent mark back, if the element still has it. */
export function returnMark(element: XmlElement, lentMark: string): Edit[] {
  const at = sourceOf(element, { start: element.start, end: element.contentStart }).indexOf(
    lentMark,
  );
  if (lentMark === '' || at < 0) return [];
  return [replace({ start: element.start + at, end: element.start + at + lentMark.length }, '')];
}

/** The elements that carry no mark and are inside none. */
export function unmarkedElements(document: XmlDocument): XmlElement[] {
  const found: XmlElement[] = [];
  const machinery = new Set(encryptedNodes(document));
  walk(document.root, (element) => {
    if (machinery.has(element)) return false;
    const mark = markOf(element);
    if (mark === null) found.push(element);
    return mark === null || mark === 'none';
  });
  return found;
}

function afterName(element: XmlElement): number {
  return element.start + 1 + element.name.length;
}
