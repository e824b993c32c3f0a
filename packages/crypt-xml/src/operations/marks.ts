import { nearest } from '@zf/core';
import { CryptXmlError, excerpt } from '../error';
import { errorAt } from '../xml/place';
import { XMLNS, type XmlDocument, type XmlElement } from '../xml/tree';

/** What to encrypt: an element's content, or all of it with its attributes. */
export type Scope = 'content' | 'element';

const YES = /^\s*(true|1|yes|y|on)\s*$/i;
const NO = /^\s*(false|0|no|n|off)\s*$/i;
const NAME = /^encrypt$/i;

/**
 * What an element's `encrypt` attribute asks for: `none` if it declines, and null if there is none.
 * Whatever might be meant as a mark either counts as one or is an error.
 */
export function markOf(element: XmlElement): Scope | 'none' | null {
  const attributes = element.attributes.filter(({ uri }) => uri !== XMLNS);
  const values = attributes.filter(({ local }) => NAME.test(local)).map(({ value }) => value);
  const defaults = element.document.doctype?.defaults.get(element.name);
  if (values.length === 0 && defaults?.has('encrypt')) values.push(defaults.get('encrypt')!);

  if (values.some((value) => /^\s*element\s*$/i.test(value))) return 'element';
  if (values.some((value) => YES.test(value))) return 'content';
  if (!values.every((value) => NO.test(value))) {
    const problem = 'has an encrypt attribute that is not "true", "element" or "false"';
    throw errorAt(element, 'INVALID_MARK', problem);
  }
  if (values.length > 0) return 'none';

  const slip = attributes.find(({ local, value }) => YES.test(value) && isMisspelt(local));
  if (!slip) return null;
  throw errorAt(
    element,
    'INVALID_MARK',
    `has the attribute ${slip.name}; write encrypt="true", or add encrypt="false" if it is no secret`,
  );
}

function isMisspelt(name: string): boolean {
  return !/^decrypt$/i.test(name) && nearest(name, ['encrypt'], 2) !== null;
}

/** An element that only an entity's text holds has no place of its own to be encrypted in. */
export function refuseMarksInEntities({ doctype }: XmlDocument): void {
  for (const [name, text] of doctype?.entities ?? []) {
    if (!text?.includes('<') || !/[\s:]encrypt\s*=/i.test(text)) continue;
    throw new CryptXmlError(
      'INVALID_MARK',
      `the entity ${excerpt(name)} holds a marked element; move it out of the DOCTYPE`,
    );
  }
}
