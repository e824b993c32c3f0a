import { childElements } from '../../xml/elements';
import type { XmlElement } from '../../xml/types';
import { joinInlines, styled } from '../content';
import { forAll, type Context, type Handler, type Handlers } from '../context';
import type { Inline } from '../types';
import { plainText } from '../walk';

function operands(element: XmlElement, context: Context): Inline[][] {
  return childElements(element).map((child) => context.line(child));
}

function grouped(operand: Inline[] = []): Inline[] {
  return /^[\p{L}\p{N}.]*$/u.test(plainText(operand)) ? operand : ['(', ...operand, ')'];
}

function scripts(...styles: ('subscript' | 'superscript')[]): Handler {
  return (element, context) => {
    const [base = [], ...rest] = operands(element, context);
    return [...base, ...styles.map((style, index) => styled(style, rest[index] ?? [], element))];
  };
}

/** MathML as one line of text, which every format can show. */
export const math: Handlers = {
  ...forAll(
    'mml:math mml:mrow mml:mstyle mml:semantics mml:mpadded mml:menclose mml:mtd',
    (element, context) => operands(element, context).flat(),
  ),
  ...forAll('mml:mn mml:mo mml:mtext mml:ms', (element, context) => context.inlines(element)),
  ...forAll('mml:annotation mml:annotation-xml mml:mspace mml:mphantom', () => []),
  ...forAll('mml:msub mml:munder', scripts('subscript')),
  ...forAll('mml:msup mml:mover', scripts('superscript')),
  ...forAll('mml:msubsup mml:munderover', scripts('subscript', 'superscript')),
  ...forAll('mml:mfenced mml:mtr mml:mtable', (element, context) => {
    const { open = '(', close = ')' } = element.attributes;
    return [open, ...joinInlines(operands(element, context), ', '), close];
  }),
  'mml:mi': (element, context) => styled('emphasis', context.inlines(element), element),
  'mml:mfrac': (element, context) => joinInlines(operands(element, context).map(grouped), '/'),
  'mml:msqrt': (element, context) => ['√', ...grouped(operands(element, context).flat())],
  'mml:mroot'(element, context) {
    const [base, degree = []] = operands(element, context);
    return [styled('superscript', degree, element), '√', ...grouped(base)];
  },
};
