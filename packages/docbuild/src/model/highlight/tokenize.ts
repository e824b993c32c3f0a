import { refractor } from 'refractor/core';
import type { Token, TokenKind } from '../types';

type Stream = string | PrismToken | Stream[];

interface PrismToken {
  type: string;
  alias?: string | string[];
  content: Stream;
}

interface Job {
  code: string;
  language: string;
  grammar: unknown;
  tokens?: Stream;
}

/** The Prism that refractor extends. Its tokens cost far less than refractor's tree of them. */
const prism = refractor as unknown as {
  languages: Record<string, unknown>;
  hooks: { run(name: string, job: Job): void };
  tokenize(code: string, grammar: unknown): Stream;
};

const KINDS = new Map(
  Object.entries({
    comment: 'comment prolog doctype cdata shebang hashbang coord',
    keyword: 'keyword boolean null important atrule directive delimiter',
    string: 'string char attr-value regex url value',
    number: 'number constant symbol entity',
    function: 'function builtin macro annotation decorator',
    type: 'class-name type-hint return-type namespace selector section-name',
    variable: 'variable property key parameter',
    tag: 'tag',
    attribute: 'attr-name',
    inserted: 'inserted',
    deleted: 'deleted',
  } satisfies Record<TokenKind, string>).flatMap(([kind, types]) =>
    types.split(' ').map((type) => [type, kind as TokenKind] as const),
  ),
);

/** Cuts code into plain and coloured runs, with a grammar that has been loaded. */
export function tokenize(code: string, language: string): (string | Token)[] {
  const job: Job = { code, language, grammar: prism.languages[language] };
  prism.hooks.run('before-tokenize', job);
  job.tokens = prism.tokenize(job.code, job.grammar);
  prism.hooks.run('after-tokenize', job);
  const runs: (string | Token)[] = [];
  flatten(job.tokens, undefined, runs);
  // Colour is never worth a changed listing.
  const isIntact = runs.map((run) => (typeof run === 'string' ? run : run.text)).join('') === code;
  return isIntact ? runs : [code];
}

function flatten(stream: Stream, kind: TokenKind | undefined, runs: (string | Token)[]): void {
  if (Array.isArray(stream)) for (const part of stream) flatten(part, kind, runs);
  else if (typeof stream !== 'string') flatten(stream.content, kindOf(stream, kind), runs);
  else if (stream !== '') {
    const last = runs.at(-1);
    if (typeof last === 'string' && !kind) runs[runs.length - 1] += stream;
    else if (typeof last === 'object' && last.kind === kind) last.text += stream;
    else runs.push(kind ? { type: 'token', kind, text: stream } : stream);
  }
}

function kindOf({ type, alias }: PrismToken, outer?: TokenKind): TokenKind | undefined {
  const own = KINDS.get(type);
  if (own || alias === undefined) return own ?? outer;
  const aliases = typeof alias === 'string' ? [alias] : alias;
  // Code of another language, inside a tag or a string, does not take its colour.
  if (aliases.some((name) => name.startsWith('language-'))) return undefined;
  return aliases.map((name) => KINDS.get(name)).find(Boolean) ?? outer;
}
