import { attribute, isElement, type SourceElement } from '../../../xml/source/nodes';
import type { Source } from '../../../xml/source/source';
import { MAY_BE_EMPTY } from '../../../xml/source/vocabulary';
import { collapse, isBlank } from '../../../xml/source/whitespace';
import { defineRule } from '../rule';

// A link with one of these is shown as its address, or as the text of its target.
const SOURCES_OF_TEXT = ['url', 'xlink:href', 'endterm'];

export const emptyElement = defineRule({
  summary: 'An element holds text or other elements',
  options: {},
  *check(source) {
    for (const element of source.layout.elements) {
      if (MAY_BE_EMPTY.has(element.name) || hasContent(source, element)) continue;
      if (SOURCES_OF_TEXT.some((name) => attribute(element, name))) continue;
      yield { offset: element.start, message: `<${element.qualifiedName}> is empty` };
    }
  },
});

export const titleMarkup = defineRule({
  summary: 'A title holds no elements',
  options: {},
  *check({ text, layout }) {
    for (const { children, start, end } of layout.named('title')) {
      const inner = children.find(isElement);
      if (!inner) continue;
      const message = `remove <${inner.qualifiedName}> from the title`;
      yield { offset: inner.start, key: collapse(text.slice(start, end)), message };
    }
  },
});

export const includesInMaster = defineRule({
  summary: 'Only the master includes other files',
  options: {},
  *check(source, _options, workspace) {
    if (workspace.isMaster(source)) return;
    for (const element of source.layout.named('include')) {
      if (element.parent?.name === 'fallback') continue;
      // Text has no place in the master: it is an example's code, not a part of the manual.
      if (attribute(element, 'parse') === 'text') continue;
      const key = attribute(element, 'href') ?? '';
      yield { offset: element.start, key, message: `move the include of "${key}" to the master` };
    }
  },
});

function hasContent({ text }: Source, { children }: SourceElement): boolean {
  return children.some(({ type, start, end }) => {
    if (type === 'cdata') return !isBlank(text, start + '<![CDATA['.length, end - ']]>'.length);
    return type === 'text' ? !isBlank(text, start, end) : type !== 'comment';
  });
}
