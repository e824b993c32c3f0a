import { isBlock, type Content } from '../../model/content';
import { SECTION_TYPES } from '../../model/sections';
import type { Inline } from '../../model/types';
import * as is from '../../support/shape';
import { wordsFor } from '../../support/words';
import type { FormatWriter } from '../../writers/plugin';
import type { LintRule, Plugin } from './types';

const INLINE_TYPES = new Set<string>([
  'styled',
  'link',
  'reference',
  'image',
  'footnote',
  'anchor',
  'callout',
  'break',
  'token',
] satisfies Exclude<Inline, string>['type'][]);

export const fileContent = is.expecting(
  'a string or bytes',
  (value) => typeof value === 'string' || ArrayBuffer.isView(value),
);
const name = is.matching('lower-case letters, digits and "-"', /^[a-z][a-z\d-]*$/);
const string = is.expecting('a string', (value) => typeof value === 'string');
const elementName = is.expecting(
  'an element that is no section',
  (value) => !SECTION_TYPES.has(value as string),
);
const isInline = (node: unknown): boolean =>
  typeof node === 'string' || INLINE_TYPES.has(Object(node).type);
export const inlines = is.expecting('text or inline nodes', (value) =>
  [value].flat().every(isInline),
);
export const content = is.expecting('text or nodes', (value) =>
  [value].flat().every((node) => isInline(node) || isBlock(Object(node) as Content)),
);
export const words = is.record({
  ...Object.fromEntries(Object.keys(wordsFor('en')).map((word) => [word, string])),
  quotes: is.expecting(
    'two strings',
    (value) => Array.isArray(value) && value.map((each) => typeof each).join() === 'string,string',
  ),
  numbered: is.mapOf(is.matching('a pattern with {n}', /\{n\}/)),
});
export const frame = is.record({
  head: string,
  header: string,
  navigation: string,
  main: string,
  footer: string,
});

const pluginShape = is.record<Plugin>(
  {
    name,
    elements: is.mapOf(is.callback, elementName),
    words: is.callback,
    referenceText: is.callback,
    page: is.callback,
    rules: is.mapOf(
      is.record<LintRule>(
        { summary: is.text, check: is.callback },
        { required: ['summary', 'check'] },
      ),
      name,
    ),
    formats: is.mapOf(
      is.record<FormatWriter>({ write: is.callback }, { required: ['write'], open: true }),
      name,
    ),
  },
  { required: ['name'] },
);

/** Refuses what is no plugin, or has a part that nothing would call. */
export function checkPlugin(value: unknown, source: string): Plugin {
  try {
    pluginShape(value, 'plugin');
    return value as Plugin;
  } catch (error) {
    const reason = value === undefined ? 'it has no default export' : (error as Error).message;
    throw is.invalidOption('plugins', `${source}: ${reason}`);
  }
}
