import type { Token, TokenKind } from '../types';

/** A listing's code, cut into plain and coloured pieces. */
export type Runs = (string | Token)[];

const LETTERS = {
  comment: 'c',
  keyword: 'k',
  string: 's',
  number: 'n',
  function: 'f',
  type: 't',
  variable: 'v',
  tag: 'g',
  attribute: 'a',
  inserted: 'i',
  deleted: 'd',
} satisfies Record<TokenKind, string>;
const PLAIN = '_';
const KINDS = new Map(Object.entries(LETTERS).map(([kind, letter]) => [letter, kind as TokenKind]));

/** Each run's length and a letter for its colour, such as `2k1_`. The code itself is left out. */
export function encodeRuns(runs: Runs): string {
  return runs
    .map((run) =>
      typeof run === 'string' ? run.length + PLAIN : run.text.length + LETTERS[run.kind],
    )
    .join('');
}

export function decodeRuns(encoded: string, code: string): Runs {
  const runs: Runs = [];
  let start = 0;
  let length = 0;
  for (let index = 0; index < encoded.length; index++) {
    const digit = encoded.charCodeAt(index) - 0x30;
    if (digit <= 9) length = length * 10 + digit;
    else {
      const kind = KINDS.get(encoded.charAt(index));
      const text = code.slice(start, (start += length));
      runs.push(kind ? { type: 'token', kind, text } : text);
      length = 0;
    }
  }
  return start === code.length ? runs : [code];
}
