import type { XmlElement } from '../xml/types';
import { isBlock, styled, type Content } from './content';
import type { Inline } from './types';

/** Gives an element's `lang` and `dir` to its blocks, or to a run around its text. */
export function withLanguage(made: Content | Content[], element: XmlElement): Content | Content[] {
  const { attributes } = element;
  const written = attributes['xml:lang'] ?? attributes.lang;
  if (written === undefined && attributes.dir === undefined) return made;
  const tag = written?.trim().replaceAll('_', '-');
  const lang = tag && /^[a-z]{2,3}(-[a-z\d]{1,8})*$/i.test(tag) ? tag : undefined;
  const dir = (['ltr', 'rtl'] as const).find((each) => each === attributes.dir);
  const nodes = [made].flat();
  if ((!lang && !dir) || nodes.length === 0) return made;
  const blocks = nodes.filter(isBlock);
  if (blocks.length === 0) return { ...styled('plain', nodes as Inline[], element), lang, dir };
  for (const block of blocks) {
    // Code is in no human language, and always runs left to right.
    if (block.type === 'listing' && block.kind !== 'lines') continue;
    block.lang ??= lang;
    block.dir ??= dir;
  }
  return made;
}
