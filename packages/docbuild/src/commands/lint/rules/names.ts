import { memoize } from '../../../support/memoize';
import { excerpt } from '../../../support/wording';
import { isElement, type SourceElement, type SourceLeaf } from '../../../xml/source/nodes';
import { expandReferences, needsDtd } from '../../../xml/source/references';
import type { Source } from '../../../xml/source/source';
import { PROSE_INLINES } from '../../../xml/source/vocabulary';
import { collapse } from '../../../xml/source/whitespace';
import { defineRule, type Rule, type Violation } from '../rule';

interface NameKind {
  summary: string;
  /** What the element holds, for a message. */
  expected: string;
  content: string;
  /** Finds such a name in running text. */
  unmarked: string;
}

const WORD = String.raw`[A-Za-z_]\w*`;
const CLASS = String.raw`\\?${WORD}(?:[\\.]${WORD})*`;
const OWNER = String.raw`(?:${CLASS}::)?`;
// Not the middle of a longer name, an address or an entity reference.
const START = String.raw`(?<![-\w$:/\\.&@=%>])`;
const END = String.raw`(?![\w(]|::|[./\\]\w)`;

const KINDS = {
  classname: {
    summary: 'A class name that stands alone is in <classname>, and nothing else is',
    expected: 'only a class name',
    content: `^${CLASS}$`,
    unmarked: String.raw`${START}[A-Z][a-z]+[A-Z]?(?:[_\\][A-Z][A-Za-z\d]*)+${END}`,
  },
  varname: {
    summary: 'A variable is in <varname>, with its $',
    expected: 'only a variable, with its $',
    content: String.raw`^${OWNER}\$${WORD}(?:->${WORD}|\[[^\]]*\])*$`,
    unmarked: String.raw`${START}\$${WORD}(?!\w)`,
  },
  methodname: {
    summary: 'A method is in <methodname>, with its parentheses',
    expected: 'only a method, with () or its signature',
    content: String.raw`^${OWNER}${WORD} ?\(.*\)$`,
    unmarked: String.raw`${START}(?:\w+::)?${WORD}\(\)`,
  },
  constant: {
    summary: 'A constant is in <constant>, in upper case',
    expected: 'only a constant, in upper case',
    content: String.raw`^${OWNER}[A-Z_][A-Z\d_]*$`,
    unmarked: String.raw`${START}(?:\w+::[A-Z][A-Z\d_]+|[A-Z][A-Z\d]*(?:_[A-Z\d]+)+)${END}`,
  },
  filename: {
    summary: 'A file name or path is in <filename>, and nothing else is',
    expected: 'only a file name or a path',
    content: String.raw`^(?:\S+|.*[./\\].*)$`,
    unmarked: String.raw`${START}\w[-\w/]*\.(?:php|phtml|ini|xml|html|css|json|ya?ml|txt|sh|bat)${END}`,
  },
  command: {
    summary: 'A command is in <command>, with its arguments',
    expected: 'only a command and its arguments',
    content: String.raw`^(?!\$\w+(?:$|->)|[\w\\]+::|\w+\(.*\);?$)`,
    unmarked: '',
  },
} satisfies Record<string, NameKind>;

type NameOptions = { content: string; unmarked: string };

function nameRule(name: keyof typeof KINDS): Rule<NameOptions> {
  const kind = KINDS[name];
  return {
    summary: kind.summary,
    options: { content: kind.content, unmarked: kind.unmarked },
    *check(source, { content, unmarked }) {
      const expected =
        content === kind.content ? kind.expected : `${kind.expected}, matching /${content}/`;
      yield* checkContent(source, name, new RegExp(content), expected);
      if (!unmarked) return;
      const texts =
        unmarked === kind.unmarked
          ? likelyTexts(source)
          : source.layout.texts.filter((node) => isNarrative(source, node));
      yield* findUnmarked(source, texts, name, new RegExp(unmarked, 'g'));
    },
  };
}

export const classname = nameRule('classname');
export const varname = nameRule('varname');
export const methodname = nameRule('methodname');
export const constant = nameRule('constant');
export const filename = nameRule('filename');
export const command = nameRule('command');

export const noCode = defineRule({
  summary: '<code> gives way to the element that says what the text is',
  options: {},
  *check(source) {
    for (const element of source.layout.named('code')) {
      const key = plainContent(source, element) ?? '';
      const better = Object.entries(KINDS).find(
        ([, { unmarked }]) => unmarked && new RegExp(unmarked).exec(key)?.[0] === key,
      )?.[0];
      const message = `use ${better ? `<${better}>` : 'a more specific element'} in place of <code>`;
      yield { offset: element.start, key, message };
    }
  },
});

function* checkContent(
  source: Source,
  name: string,
  allowed: RegExp,
  expected: string,
): Generator<Violation> {
  for (const element of source.layout.named(name)) {
    const key = plainContent(source, element);
    if (!key || allowed.test(key)) continue;
    const message = `<${name}> holds ${expected}, not "${excerpt(key)}"`;
    yield { offset: element.start, key, message };
  }
}

/** Null where markup or an entity hides what the text is. */
function plainContent({ text }: Source, element: SourceElement): string | null {
  const raw = text.slice(element.contentStart, element.contentEnd);
  if (element.children.some(isElement) || raw.includes('<') || needsDtd(raw)) return null;
  return collapse(expandReferences(raw));
}

function* findUnmarked(
  { text }: Source,
  nodes: readonly SourceLeaf[],
  name: string,
  unmarked: RegExp,
): Generator<Violation> {
  for (const { start, end } of nodes) {
    const content = text.slice(start, end);
    for (let match; (match = unmarked.exec(content));) {
      const { 0: key, index } = match;
      if (key === '') unmarked.lastIndex++;
      else yield { offset: start + index, key, message: `put "${excerpt(key)}" in <${name}>` };
    }
  }
}

/** The narrative that has one of the characters without which no default pattern matches. */
const likelyTexts = memoize((source: Source) => {
  const likely = /[_$\\]|\(\)|::|\.[a-z]/;
  return source.layout.texts.filter(
    (node) => likely.test(source.text.slice(node.start, node.end)) && isNarrative(source, node),
  );
});

// A title may hold no elements, so a name there has to stay bare.
function isNarrative({ layout }: Source, { parent }: SourceLeaf): boolean {
  while (parent && PROSE_INLINES.has(parent.name)) parent = parent.parent;
  return parent !== null && layout.isBlock(parent) && !parent.name.includes('title');
}
