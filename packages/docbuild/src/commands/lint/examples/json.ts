import type { Diagnostic } from '../../../support/errors/diagnostic';
import { readingsOf } from './ellipsis';
import { faultAt, furthest, parseInFrames, type Frame, type CodePosition } from './fault';

// `JSON.parse` gives no position for most faults, and words them differently in each Node version.
const TOKEN =
  /"(?:[^"\\\0-\x1f]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*"|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?(?![\w.])|(?:true|false|null)\b|[{}[\]:,]/y;
const SPACE = /[ \t\n]*/y;
const FRAMES: readonly Frame[] = [
  ['', ''],
  ['{', '}'],
];

type Expected = 'value' | 'name' | ':' | ',';

const DESCRIPTIONS: Record<Expected, string> = {
  value: 'a value',
  name: 'a name in double quotes',
  ':': 'a colon',
  ',': 'a comma or a closing bracket',
};

/** Accepts one value or several, and an object's members without its braces. */
export function checkJson(code: string): Diagnostic<CodePosition> | null {
  const plain = code.replace(/(?:\/\/ ?|\/\* ?)(\.\.\.|…)(?: ?\*\/)?/g, (comment, dots: string) =>
    dots.padEnd(comment.length),
  );
  return furthest(
    readingsOf(plain).map(
      // What is left out may follow a comma.
      (text) => () => parseInFrames(text, FRAMES, (framed) => parse(framed, text !== plain)),
    ),
  );
}

function parse(code: string, allowsTrailingComma: boolean): Diagnostic<CodePosition> | null {
  const closers: string[] = [];
  let expected: Expected = 'value';
  let mayClose = false;
  for (let at = skipSpace(code, 0); at < code.length; at = skipSpace(code, TOKEN.lastIndex)) {
    TOKEN.lastIndex = at;
    const token = TOKEN.exec(code)?.[0] ?? '';
    const afterValue = (): Expected => (closers.length > 0 ? ',' : 'value');
    if (mayClose && token === closers.at(-1)) {
      closers.pop();
      expected = afterValue();
    } else if (token === expected) {
      expected = token === ',' && closers.at(-1) === '}' ? 'name' : 'value';
    } else if (expected === 'name' && token.startsWith('"')) {
      expected = ':';
    } else if (expected === 'value' && (token === '{' || token === '[')) {
      closers.push(token === '{' ? '}' : ']');
      expected = token === '{' ? 'name' : 'value';
    } else if (expected === 'value' && /^[^\]}:,]/.test(token)) {
      expected = afterValue();
    } else {
      return faultAt(code, at, `expected ${DESCRIPTIONS[expected]}`);
    }
    mayClose = expected === ',' || /^[[{]/.test(token) || (token === ',' && allowsTrailingComma);
  }
  return closers.length > 0 ? faultAt(code, code.length, `expected ${closers.at(-1)}`) : null;
}

function skipSpace(code: string, offset: number): number {
  SPACE.lastIndex = offset;
  SPACE.test(code);
  return SPACE.lastIndex;
}
