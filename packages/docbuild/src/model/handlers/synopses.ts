import { childElements, fieldsOf, firstChild } from '../../xml/elements';
import type { XmlElement } from '../../xml/types';
import { collapseSpaces, joinInlines, placeOf, styled } from '../content';
import { forAll, type Context, type Handler, type Handlers } from '../context';
import type { Inline } from '../types';
import { plainText } from '../walk';
import { listing } from './listings';

const INDENT = '    ';
const MAX_LINE = 72;
const METHODS = 'methodsynopsis constructorsynopsis destructorsynopsis';

function parts(elements: XmlElement[], context: Context): Inline[][] {
  return elements.map((element) => context.line(element));
}

function without(element: XmlElement, ...names: string[]): XmlElement[] {
  return fieldsOf(element).filter(({ name }) => !names.includes(name));
}

function synopsis(convert: (element: XmlElement, context: Context) => Inline[]): Handler {
  return (element, context) => listing('synopsis', element, context, convert(element, context));
}

function brackets({ attributes }: XmlElement, inner: Inline[], byDefault: string): Inline[] {
  const { choice = byDefault, rep } = attributes;
  const [open, close] = choice === 'opt' ? '[]' : choice === 'req' ? '{}' : ['', ''];
  return [open!, ...inner, rep === 'repeat' ? '...' : '', close!];
}

/** `head(a, b)`, with a line for each parameter where one line would be too long. */
function call(head: Inline[], parameters: Inline[][], margin = ''): Inline[] {
  const oneLine = [...head, '(', ...joinInlines(parameters, ', '), ')'];
  if (parameters.length < 2 || plainText(oneLine).length <= MAX_LINE) return oneLine;
  const newLine = `\n${margin}${INDENT}`;
  return [...head, `(${newLine}`, ...joinInlines(parameters, `,${newLine}`), `\n${margin})`];
}

/** A field or parameter: `static int $count = 0`. */
function declaration(element: XmlElement, context: Context): Inline[] {
  const words = fieldsOf(element).map((child) => {
    // Some manuals put a method's whole parameter list into this element.
    const text =
      child.name === 'funcparams' ? context.line(...child.children) : context.line(child);
    return child.name === 'initializer' ? ['= ', ...text] : text;
  });
  return joinInlines(words, ' ');
}

function method(element: XmlElement, context: Context, margin = ''): Inline[] {
  const children = fieldsOf(element);
  const named = children.findIndex(({ name }) => name === 'methodname');
  const end = named >= 0 ? named + 1 : children.filter(({ name }) => name === 'modifier').length;
  const head = joinInlines(parts(children.slice(0, end), context), ' ');
  const rest = children.slice(end);
  const having = (test: RegExp): Inline[][] =>
    parts(
      rest.filter(({ name }) => test.test(name)),
      context,
    );
  const thrown = joinInlines(having(/^exceptionname$/), ', ');
  const signature = call(head, having(/^(methodparam|group)$/), margin);
  const tail = having(/^(?!(methodparam|group|void|exceptionname)$)/);
  return joinInlines([signature, thrown.length > 0 ? ['throws ', ...thrown] : [], ...tail], ' ');
}

function classOutline(element: XmlElement, context: Context): Inline[] {
  const [own, ...supers] = childElements(element, 'ooclass', 'oointerface', 'ooexception');
  const keyword =
    element.attributes.class === 'interface' || own?.name === 'oointerface' ? 'interface' : 'class';
  const clause = (word: string, name: string): Inline[] => {
    const names = parts(
      supers.filter((each) => each.name === name),
      context,
    );
    return names.length > 0 ? [`${word} `, ...joinInlines(names, ', ')] : [];
  };
  const head = [
    ...parts(own ? childElements(own, 'modifier') : [], context),
    [keyword],
    ...parts(own ? without(own, 'modifier') : [], context),
    clause('extends', 'ooclass'),
    clause(keyword === 'class' ? 'implements' : 'extends', 'oointerface'),
    clause('throws', 'ooexception'),
  ];
  const members = without(element, 'ooclass', 'oointerface', 'ooexception').map(
    (member): Inline[] => {
      const { id } = context.locate(member);
      const anchor: Inline[] = id ? [{ type: 'anchor', id, ...placeOf(member) }] : [];
      const text = METHODS.includes(member.name)
        ? [...method(member, context, INDENT), ';']
        : member.name === 'fieldsynopsis'
          ? [...declaration(member, context), ';']
          : context.line(...member.children);
      return [`\n${INDENT}`, ...anchor, ...text];
    },
  );
  return [...joinInlines(head, ' '), ' {', ...members.flat(), '\n}'];
}

function commandLine(element: XmlElement, context: Context): Inline[] {
  const separator = element.attributes.sepchar ?? ' ';
  return fieldsOf(element).flatMap((child, index, all): Inline[] => {
    if (child.name === 'sbr') return [`\n${INDENT}`];
    const startsLine = child.name === 'synopfragment';
    const before =
      index === 0 || all[index - 1]!.name === 'sbr' ? '' : startsLine ? '\n' : separator;
    const text = context.line(child);
    return [before, ...(child.name === 'command' ? [styled('strong', text, child)] : text)];
  });
}

export const synopses: Handlers = {
  cmdsynopsis: synopsis(commandLine),
  arg(element, context) {
    const inGroup = context.ancestors.at(-2) === 'group';
    return brackets(element, collapseSpaces(context.inlines(element)), inGroup ? 'plain' : 'opt');
  },
  group: (element, context) =>
    brackets(element, joinInlines(parts(fieldsOf(element), context), ' | '), 'opt'),
  sbr: (element) => ({ type: 'break', ...placeOf(element) }),
  synopfragment(element, context) {
    const label = `(${context.count('synopfragment')})`;
    context.references.describe(element, { label });
    return [`${label} `, ...commandLine(element, context)];
  },
  synopfragmentref: (element, context) => [
    ...context.refer(element.attributes.linkend ?? '', element),
    ' ',
    styled('variable', context.inlines(element), element),
  ],

  funcsynopsis: (element, context) => context.blocks(element),
  funcprototype: synopsis((element, context) => {
    const head = joinInlines(parts(childElements(element, 'modifier', 'funcdef'), context), ' ');
    return [...call(head, parts(without(element, 'modifier', 'funcdef'), context)), ';'];
  }),
  ...forAll('funcdef paramdef', (element, context) => context.inlines(element)),
  funcparams: (element, context) => ['(', ...context.inlines(element), ')'],
  void: () => 'void',
  varargs: () => '...',

  classsynopsis: synopsis(classOutline),
  fieldsynopsis: synopsis(declaration),
  ...forAll(METHODS, synopsis(method)),
  ...forAll('ooclass oointerface ooexception', declaration),
  methodparam(element, context) {
    const { choice, rep } = element.attributes;
    const text = [...declaration(element, context), rep === 'repeat' ? '...' : ''];
    return choice === 'opt' ? ['[', ...text, ']'] : text;
  },
  production: synopsis((element, context) => {
    const [left, ...right] = [firstChild(element, 'lhs'), ...without(element, 'lhs')];
    return [
      ...context.line(left),
      ' ::= ',
      ...joinInlines(
        right.map((part) => context.line(part)),
        ' ',
      ),
    ];
  }),
};
