import type { Finding } from '../findings/finding';
import { didYouMean } from '../findings/wording';
import { idOf, visitElements } from '../load/elements';
import type { LoadedDocument, XmlElement } from '../load/types';

/** DocBook's attributes that name one id or several. */
const REFERENCES = new Set(
  'linkend linkends endterm arearefs startref otherterm zone parentbook contents'.split(' '),
);
// Each suggestion compares with every id.
const MAX_SUGGESTIONS = 200;

/** The references to ids that nothing has, whether or not a build would follow them. */
export function findBrokenLinks({ root, unreadIds }: LoadedDocument): Finding[] {
  const ids = new Set<string>();
  const references: { id: string; from: XmlElement }[] = [];
  visitElements(root, (element) => {
    for (const name in element.attributes) {
      for (const id of targetsOf(name, element.attributes[name]!)) {
        references.push({ id, from: element });
      }
    }
    const id = idOf(element);
    if (id) ids.add(id.trim());
  });
  const hints = new Map<string, string>();
  return references
    .filter(({ id }) => !ids.has(id) && !unreadIds.has(id))
    .map(({ id, from: { file, line, column } }) => {
      if (!hints.has(id)) hints.set(id, hints.size < MAX_SUGGESTIONS ? didYouMean(id, ids) : '');
      const message = `no element has the id "${id}"${hints.get(id)}`;
      return { file, line, column, rule: 'broken-link', message };
    });
}

function targetsOf(name: string, value: string): string[] {
  if (!REFERENCES.has(name)) return [];
  const isList = /s$|^zone$/.test(name);
  return isList ? (value.match(/\S+/g) ?? []) : [value.trim()];
}
