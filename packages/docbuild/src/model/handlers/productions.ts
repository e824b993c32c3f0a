import { childElements, firstChild, wordsOf } from '../../xml/elements';
import type { XmlElement } from '../../xml/types';
import { joinInlines, styled } from '../content';
import { forAll, keepContent, type Context, type Handlers } from '../context';
import type { Inline } from '../types';
import { plainText } from '../walk';
import { linkable, linkOut } from './links';
import { listing } from './listings';
import { parts, synopsis, without } from './synopsis-parts';

/** `drink ::= tea | coffee`, with a line for each alternative. */
function production(element: XmlElement, context: Context): Inline[] {
  const left = context.line(firstChild(element, 'lhs'));
  context.references.describe(element, { title: left });
  const newLine = `\n${' '.repeat(plainText(left).length + 3)}`;
  const alternatives = parts(childElements(element, 'rhs'), context).flatMap(
    (right, index, all) => {
      const hasBar = /^\|/.test(plainText(right)) || /\|$/.test(plainText(all[index - 1] ?? []));
      return index === 0 ? right : [hasBar ? newLine : `${newLine}| `, ...right];
    },
  );
  const constraints = parts(without(element, 'lhs', 'rhs'), context);
  return joinInlines([[...left, ' ::= ', ...alternatives], ...constraints], ' ');
}

/** The rules of a grammar. */
export const productions: Handlers = {
  production: synopsis(production),
  ...forAll('lhs rhs', keepContent),
  constraint: (element, context) => [
    '[',
    ...context.refer(element.attributes.linkend ?? '', element),
    ']',
  ],
  productionrecap(element, context) {
    const { linkend = '' } = element.attributes;
    const original = context.ids.element(linkend.trim());
    if (original?.name !== 'production' || context.ancestors.includes('production')) {
      return context.refer(linkend, element);
    }
    return listing('synopsis', element, context, production(original, context));
  },
  nonterminal: linkable((element, context) => {
    const { def = '' } = element.attributes;
    const rule = def.startsWith('#') ? context.ids.element(def.slice(1)) : undefined;
    const left = rule && firstChild(rule, 'lhs');
    const own = context.insideLink(() => context.inlines(element));
    const code = [styled('code', own.length > 0 ? own : [left ? wordsOf(left) : def], element)];
    return def ? linkOut(def, element, context, code) : code;
  }),
};
