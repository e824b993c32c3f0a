import { textDirection } from '../../support/words';
import { childElements, firstChild, hasOwnText, textOf } from '../../xml/elements';
import type { XmlElement } from '../../xml/types';
import { collapseSpaces, joinInlines, placeOf, styled } from '../content';
import { forAll, type Context, type Handler, type Handlers } from '../context';
import type { Inline, Style } from '../types';
import { keepLinkedContent, linkable } from './links';

const ROLE_STYLES = new Map<string | undefined, Style>([
  ['strong', 'strong'],
  ['bold', 'strong'],
  ['underline', 'underline'],
  ['strikethrough', 'strike'],
  ['line-through', 'strike'],
]);
const TRADEMARKS = new Map([
  ['registered', '®'],
  ['copyright', '©'],
  ['service', '℠'],
]);
const TAG_BRACKETS = new Map([
  ['starttag', ['<', '>']],
  ['endtag', ['</', '>']],
  ['emptytag', ['<', '/>']],
  ['genentity', ['&', ';']],
  ['paramentity', ['%', ';']],
  ['numcharref', ['&#', ';']],
  ['pi', ['<?', '>']],
  ['xmlpi', ['<?', '?>']],
  ['comment', ['<!--', '-->']],
  ['sgmlcomment', ['<!--', '-->']],
]);
const TYPE_SEPARATORS = new Map<string | undefined, string>([
  ['union', '|'],
  ['intersection', '&'],
]);
const KEY_NAMES = new Map([
  ['control', 'Ctrl'],
  ['pageup', 'Page Up'],
  ['pagedown', 'Page Down'],
]);
const NOT_API_LINKED = /^(title|subtitle|refname|programlisting|screen|\w*synopsis)$/;

function as(style: Style): Handler {
  return linkable((element, context) => [styled(style, context.inlines(element), element)]);
}

function joined(element: XmlElement, context: Context, separator: string): Inline[] {
  const parts = childElements(element).filter(({ name }) => name !== 'shortcut');
  if (parts.length === 0) return context.inlines(element);
  // The author has written the separators.
  if (hasOwnText(element)) {
    const shortcut = firstChild(element, 'shortcut');
    return context.line(...element.children.filter((node) => node !== shortcut));
  }
  return joinInlines(
    parts.map((part) => context.line(part)),
    separator,
  );
}

const apiName = linkable((element, context) => {
  const url = context.inLink ? undefined : context.settings.apiUrl?.(element.name, textOf(element));
  const code = styled('code', context.inlines(element), element);
  const isLinked =
    url &&
    childElements(element).length === 0 &&
    !context.ancestors.some((name) => NOT_API_LINKED.test(name));
  return [isLinked ? { type: 'link', url, children: [code], ...placeOf(element) } : code];
});

export const inlines: Handlers = {
  ...forAll(
    'code literal filename command option envar constant varname property token symbol ' +
      'systemitem computeroutput prompt markup errorcode errorname errortype returnvalue ' +
      'structname structfield parameter package database uri keycode keysym ' +
      'modifier initializer buildtarget templatename enumname macroname typedefname ' +
      'unionname enumidentifier enumvalue templateid',
    as('code'),
  ),
  ...forAll('classname interfacename exceptionname methodname function', apiName),
  ...forAll('guibutton guiicon guilabel guimenu guimenuitem guisubmenu interface', as('gui')),
  ...forAll('foreignphrase wordasword remark comment mathphrase', as('emphasis')),
  lineannotation: linkable((element, context) => {
    const note = styled('emphasis', context.inlines(element), element);
    return context.ancestors.at(-2) === 'rhs' ? [' /* ', note, ' */'] : [note];
  }),
  ...forAll('acronym abbrev', as('abbreviation')),
  ...forAll(
    'termdef application productnumber hardware action medialabel errortext mousebutton refentrytitle',
    linkable((element, context) => context.inlines(element)),
  ),
  ...forAll(
    'title subtitle term member seg segtitle glossdef refname refdescriptor refpurpose msgtext',
    keepLinkedContent,
  ),
  userinput: as('input'),
  replaceable: as('variable'),
  citetitle: as('cite'),
  accel: as('underline'),
  subscript: as('subscript'),
  superscript: as('superscript'),

  emphasis: linkable((element, context) => {
    const style = ROLE_STYLES.get(element.attributes.role) ?? 'emphasis';
    return [styled(style, context.inlines(element), element)];
  }),
  phrase: linkable((element, context) => {
    const style = ROLE_STYLES.get(element.attributes.role);
    return style ? [styled(style, context.inlines(element), element)] : context.inlines(element);
  }),
  type: linkable((element, context) => {
    const separator = TYPE_SEPARATORS.get(element.attributes.class);
    if (!separator) return [styled('code', context.inlines(element), element)];
    const members = joined(element, context, separator);
    const isNested = context.ancestors.at(-2) === 'type';
    return [styled('code', isNested ? ['(', ...members, ')'] : members, element)];
  }),
  keycap: linkable((element, context) => {
    const { function: kind = '', otherfunction: name = kind } = element.attributes;
    const children = context.inlines(element);
    const key = KEY_NAMES.get(name) ?? name.charAt(0).toUpperCase() + name.slice(1);
    return [styled('key', children.length > 0 ? children : [key], element)];
  }),
  ...forAll(
    'keycombo shortcut',
    linkable((element, context) =>
      joined(element, context, element.attributes.action === 'seq' ? ' ' : '+'),
    ),
  ),
  menuchoice: linkable((element, context) => {
    const shortcut = firstChild(element, 'shortcut');
    const path = joined(
      element,
      context,
      textDirection(context.settings.language) === 'rtl' ? ' ← ' : ' → ',
    );
    return shortcut ? [...path, ' (', ...context.line(shortcut), ')'] : path;
  }),
  quote: linkable((element, context) => {
    const isNested = context.ancestors.filter((name) => name === 'quote').length % 2 === 0;
    const [open, close] = isNested ? ['‘', '’'] : context.words.quotes;
    return [open, ...collapseSpaces(context.inlines(element)), close];
  }),
  manvolnum: (element, context) => ['(', ...context.inlines(element), ')'],
  optional: linkable((element, context) => ['[', ...context.inlines(element), ']']),
  trademark: linkable((element, context) => [
    ...context.inlines(element),
    TRADEMARKS.get(element.attributes.class ?? '') ?? '™',
  ]),
  productname: linkable((element, context) => {
    const { class: kind = '' } = element.attributes;
    return [...context.inlines(element), TRADEMARKS.get(kind) ?? (kind === 'trade' ? '™' : '')];
  }),
  ...forAll(
    'sgmltag tag',
    linkable((element, context) => {
      const [open = '', close = ''] = TAG_BRACKETS.get(element.attributes.class ?? '') ?? [];
      return [styled('code', [open, ...context.inlines(element), close], element)];
    }),
  ),
};
