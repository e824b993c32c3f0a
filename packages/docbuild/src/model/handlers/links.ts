import { unescape } from 'node:querystring';
import { safeUrl } from '../../support/url';
import { firstChild, textOf, wordsOf } from '../../xml/elements';
import type { XmlElement } from '../../xml/types';
import { placeOf, styled } from '../content';
import { forAll, type Context, type Handler, type Handlers } from '../context';
import type { Inline } from '../types';

export function linkOut(
  written: string,
  from: XmlElement,
  context: Context,
  given: Inline[] = [],
): Inline[] {
  const children = given.length > 0 ? given : [written];
  const url = safeUrl(written);
  // `#id`, `page.html#id` and `id.html` were written for some other way of splitting the manual.
  const id = url?.replace(/^([\w.-]+\.html)?#|\.html$/, '');
  const known = id && [id, unescape(id)].find((name) => context.ids.element(name));
  if (known) return context.refer(known, from, given);
  if (id && url?.startsWith('#')) {
    context.settings.report('broken-fragment', from, `the URL "${url}" names no id of the manual`);
    return children;
  }
  if (url === null && written.trim()) {
    const message = `the link "${written}" could run code, so only its text is kept`;
    context.settings.report('unsafe-link', from, message);
  }
  if (url === null || context.inLink) return children;
  // Authors leave out the scheme, and a browser would then look for a file of that name.
  const absolute = /^www\.[\w-]+\./.test(url) ? `http://${url}` : url;
  return [{ type: 'link', url: absolute, children, ...placeOf(from) }];
}

function linkTo(element: XmlElement, context: Context, children: Inline[]): Inline[] {
  const { linkend, url = element.attributes['xlink:href'] } = element.attributes;
  if (linkend !== undefined) return context.refer(linkend, element, children);
  return url === undefined ? children : linkOut(url, element, context, children);
}

/** In DocBook 5 any inline element can be a link. */
export function linkable(convert: (element: XmlElement, context: Context) => Inline[]): Handler {
  return (element, context) => {
    const { attributes } = element;
    if (!attributes.linkend && !attributes['xlink:href']) return convert(element, context);
    return linkTo(
      element,
      context,
      context.insideLink(() => convert(element, context)),
    );
  };
}

function ownText(element: XmlElement, context: Context): Inline[] {
  const children = context.insideLink(() => context.inlines(element));
  if (children.some((node) => typeof node !== 'string' || node.trim())) return children;
  const { endterm } = element.attributes;
  const source = endterm ? context.ids.element(endterm) : undefined;
  if (endterm && !source) context.reportBroken(endterm, element);
  return source ? [wordsOf(source)] : [];
}

/** A link that holds only where the manual has a thing of that name, as a glossary term's does. */
function linkByName(
  kind: string,
  name: string,
  from: XmlElement,
  context: Context,
  children: Inline[],
): Inline[] {
  const id = context.ids.named(kind, name);
  return id && !context.inLink ? context.refer(id, from, children) : children;
}

export const links: Handlers = {
  ...forAll('link ulink xref biblioref', (element, context) =>
    linkTo(element, context, ownText(element, context)),
  ),
  olink(element, context) {
    const { targetptr, targetdoc } = element.attributes;
    const children = ownText(element, context);
    if (targetptr && context.ids.element(targetptr))
      return context.refer(targetptr, element, children);
    return children.length > 0 ? children : [targetptr ?? targetdoc ?? ''];
  },
  email(element, context) {
    const address = textOf(element).trim();
    return linkOut(`mailto:${address}`, element, context, [address]);
  },
  ...forAll(
    'glossterm firstterm',
    linkable((element, context) => {
      const term = [styled('term', context.inlines(element), element)];
      const isPlain = element.children.every((node) => typeof node === 'string');
      const name = element.attributes.baseform ?? textOf(element);
      return isPlain ? linkByName('glossentry', name, element, context, term) : term;
    }),
  ),
  citation(element, context) {
    const text = context.inlines(element);
    const isPlain = text.every((node) => typeof node === 'string');
    return [
      '[',
      ...(isPlain ? linkByName('biblioentry', textOf(element), element, context, text) : text),
      ']',
    ];
  },
  citerefentry: linkable((element, context) => {
    const title = firstChild(element, 'refentrytitle');
    if (!title) return context.inlines(element);
    const volume = firstChild(element, 'manvolnum');
    const name = context.insideLink(() => context.line(title));
    const text = [styled('code', name, element), volume ? `(${textOf(volume).trim()})` : ''];
    const id = context.ids.refentry(textOf(title), volume && textOf(volume));
    return id && !context.inLink ? context.refer(id, element, text) : text;
  }),
};
