import { NC_NAME } from '../syntax/names';
import { XPathError } from './error';

const TOKEN = new RegExp(
  `"[^"]*"|'[^']*'|\\d+(?:\\.\\d*)?|\\.\\d+|${NC_NAME}(?::(?:${NC_NAME}|\\*))?|::|//|\\.\\.|[!<>]=|\\S`,
  'gu',
);
/** Parsing and evaluating are recursive, and this keeps both far from the stack's end. */
const MAX_TOKENS = 1000;

/** The tokens of an expression. `''` stands for its end. */
export class Tokens {
  readonly #tokens: string[];
  #at = 0;

  constructor(expression: string) {
    this.#tokens = expression.match(TOKEN) ?? [];
    const { length } = this.#tokens;
    if (length > MAX_TOKENS) {
      throw new XPathError(`it has ${length} tokens, and the limit is ${MAX_TOKENS}`);
    }
  }

  /** A token that is yet to come. */
  peek(ahead = 0): string {
    return this.#tokens[this.#at + ahead] ?? '';
  }

  /** Passes a token, and gives it. */
  next(): string {
    return this.#tokens[this.#at++] ?? '';
  }

  /** Passes the next token if it is one of `wanted`. */
  take(...wanted: string[]): string | undefined {
    return wanted.includes(this.peek()) ? this.next() : undefined;
  }

  /** Passes the token that must come next. */
  expect(wanted: string): void {
    if (this.take(wanted) === undefined) throw this.unexpected(wanted ? `"${wanted}"` : 'the end');
  }

  /** The error for a next token that is not what the grammar wants. */
  unexpected(wanted: string): XPathError {
    const found = this.peek();
    return new XPathError(`expected ${wanted} ${found ? `before ${found}` : 'at the end'}`);
  }
}
