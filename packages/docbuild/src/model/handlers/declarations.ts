import { childElements, fieldsOf, firstChild, hasOwnText, wordsOf } from '../../xml/elements';
import type { XmlElement } from '../../xml/types';
import { joinInlines, placeOf } from '../content';
import { forAll, type Context, type Handlers } from '../context';
import type { Inline } from '../types';
import { plainText } from '../walk';
import { listing } from './listings';
import { call, INDENT, parts, synopsis, withNotes, without } from './synopsis-parts';

const METHODS = ['methodsynopsis', 'constructorsynopsis', 'destructorsynopsis'];
const CLASSES = ['ooclass', 'oointerface', 'ooexception'];
const TEMPLATES = ['template', 'specializedtemplate'];
const NAMESPACE_LANGUAGES = /^(php|cpp|c\+\+|cs|csharp|c#|ts|typescript)$/i;

/** A field or parameter: `static int $count = 0`. */
function declaration(element: XmlElement, context: Context): Inline[] {
  const words = fieldsOf(element).map((child) => {
    // Some manuals put a method's whole parameter list into this element.
    const text =
      child.name === 'funcparams' ? context.line(...child.children) : context.line(child);
    const needsSign = child.name === 'initializer' && !/^:?=/.test(plainText(text));
    return needsSign ? ['= ', ...text] : text;
  });
  return joinInlines(words, ' ');
}

function method(element: XmlElement, context: Context, margin = ''): Inline[] {
  const children = without(element, 'info');
  const named = children.findIndex(({ name }) => name === 'methodname');
  const unnamed = children.findIndex(({ name }) => name !== 'modifier');
  const end = named >= 0 ? named + 1 : unnamed >= 0 ? unnamed : children.length;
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
  const saysThrows = tail.some((part) => /^(throws|raises)$/.test(plainText(part)));
  const lead = thrown.length > 0 && !saysThrows ? ['throws'] : [];
  return joinInlines([signature, ...tail, lead, thrown], ' ');
}

/** `public class Kettle`. The keyword goes before the name, unless a modifier spells it out. */
function named(keyword: string, fields: XmlElement[], context: Context): Inline[] {
  const isSpelled = fields.some(
    (field) =>
      field.name === 'modifier' &&
      /\b(class|interface|trait|struct|enum|union|typedef|namespace|package|module)\b/.test(
        wordsOf(field),
      ),
  );
  const at = fields.findIndex(({ name }) => name !== 'modifier');
  const words = parts(fields, context);
  return joinInlines(
    isSpelled ? words : words.toSpliced(at < 0 ? words.length : at, 0, [keyword]),
    ' ',
  );
}

/** `extends A implements B, C`. A keyword that the source gives holds for the names after it. */
function ancestry(supers: XmlElement[], isInterface: boolean, context: Context): Inline[][] {
  const clauses = new Map<string, Inline[][]>();
  const spelled = new Map<string, string>();
  for (const parent of supers) {
    const keyword = childElements(parent, 'modifier').find((modifier) =>
      /^(extends|implements|throws|inherits|uses|with|:)$/i.test(wordsOf(modifier)),
    );
    if (keyword) spelled.set(parent.name, wordsOf(keyword));
    const usual = { ooexception: 'throws', oointerface: isInterface ? 'extends' : 'implements' }[
      parent.name
    ];
    const word = spelled.get(parent.name) ?? usual ?? 'extends';
    const children = parent.children.filter((node) => node !== keyword);
    const name = context.line(keyword ? { ...parent, children } : parent);
    clauses.set(word, [...(clauses.get(word) ?? []), name]);
  }
  return [...clauses].map(([word, names]) => [`${word} `, ...joinInlines(names, ', ')]);
}

function body(
  members: XmlElement[],
  context: Context,
  text: (member: XmlElement) => Inline[],
): Inline[] {
  const lines = members.flatMap((member): Inline[] => {
    const { id } = context.locate(member);
    const anchor: Inline[] = id ? [{ type: 'anchor', id, ...placeOf(member) }] : [];
    return [`\n${INDENT}`, ...anchor, ...text(member)];
  });
  return [' {', ...lines, '\n}'];
}

function classOutline(element: XmlElement, context: Context): Inline[] {
  const [own, ...supers] = childElements(element, ...CLASSES);
  const isInterface = element.attributes.class === 'interface' || own?.name === 'oointerface';
  const name = named(isInterface ? 'interface' : 'class', own ? fieldsOf(own) : [], context);
  const templates = parts(childElements(element, ...TEMPLATES), context);
  const head = [[...name, ...templates.flat()], ...ancestry(supers, isInterface, context)];
  const statement = (member: XmlElement): Inline[] => [
    ...(METHODS.includes(member.name)
      ? method(member, context, INDENT)
      : declaration(member, context)),
    ';',
  ];
  const members = body(without(element, 'info', ...CLASSES, ...TEMPLATES), context, (member) => {
    if (member.name === 'fieldsynopsis' || METHODS.includes(member.name)) {
      return withNotes(member, context, statement, INDENT);
    }
    const text = context.line(...member.children);
    const isBareComment =
      member.attributes.role === 'comment' && !/^(\/[/*]|#)/.test(plainText(text));
    return isBareComment ? ['/* ', ...text, ' */'] : text;
  });
  return [...joinInlines(head, ' '), ...members];
}

function enumItem(item: XmlElement, context: Context): Inline[] {
  const joined = (name: string): Inline[] =>
    joinInlines(parts(childElements(item, name), context), ', ');
  const description = joined('enumitemdescription');
  return [
    ...joinInlines([joined('enumidentifier'), joined('enumvalue')], ' = '),
    ',',
    ...(description.length > 0 ? [' /* ', ...description, ' */'] : []),
  ];
}

/** Classes, methods and the other declarations of a programming language. */
export const declarations: Handlers = {
  classsynopsis: synopsis(classOutline),
  fieldsynopsis: synopsis(declaration),
  ...forAll(METHODS.join(' '), synopsis(method)),
  ...forAll([...CLASSES, 'macrodef'].join(' '), declaration),
  methodparam(element, context) {
    const { choice, rep } = element.attributes;
    const text = [...declaration(element, context), rep === 'repeat' ? '...' : ''];
    return choice === 'opt' ? ['[', ...text, ']'] : text;
  },
  ...forAll(TEMPLATES.join(' '), (element, context) => {
    const text = hasOwnText(element)
      ? context.line(...element.children)
      : declaration(element, context);
    return plainText(text).includes('<') ? text : ['<', ...text, '>'];
  }),

  enumsynopsis: synopsis((element, context) => [
    ...named('enum', without(element, 'info', 'enumitem'), context),
    ...body(childElements(element, 'enumitem'), context, (item) => enumItem(item, context)),
  ]),
  enumitem: enumItem,
  enumitemdescription: (element, context) => context.inlines(element),
  unionsynopsis: synopsis((element, context) =>
    joinInlines(
      [
        named('union', without(element, 'info', 'union'), context),
        ...parts(childElements(element, 'union'), context),
      ],
      firstChild(element, 'unionname') ? ' = ' : ' ',
    ),
  ),
  union: (element, context) => joinInlines(parts(fieldsOf(element), context), ' | '),
  typedefsynopsis: synopsis((element, context) =>
    named('typedef', without(element, 'info'), context),
  ),
  macrosynopsis: synopsis((element, context) => {
    const head = joinInlines(parts(without(element, 'macroprototype'), context), ' ');
    return joinInlines([head, ...parts(childElements(element, 'macroprototype'), context)], '\n');
  }),
  packagesynopsis(element, context) {
    const language = element.attributes.language ?? context.settings.codeLanguage ?? '';
    const keyword = NAMESPACE_LANGUAGES.test(language) ? 'namespace' : 'package';
    const fields = fieldsOf(element);
    const start = fields.findIndex(({ name }) => name === 'package' || name === 'modifier');
    const own = childElements(element, 'package', 'modifier');
    const rest = fields.slice(Math.max(start, 0)).filter((field) => !own.includes(field));
    return [
      ...context.blocks(element, fields.slice(0, Math.max(start, 0))),
      listing('synopsis', element, context, [...named(keyword, own, context), ';']),
      ...context.blocks(element, rest),
    ];
  },
};
