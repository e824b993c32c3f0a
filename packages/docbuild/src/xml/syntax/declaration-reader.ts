import { spaceAfter } from '../source/whitespace';
import { colonError, nameEnd, nameTokenEnd, qualifiedNameError } from './names';

const NOT_IN_PUBLIC_ID = /[^ \r\na-zA-Z\d\-'()+,./:=?;!*#@$_%]/u;

class Mismatch extends Error {}

/** Reads the words of one declaration by XML's grammar, and stops at the first that breaks it. */
export class DeclarationReader {
  readonly #text: string;
  #at = 0;

  private constructor(text: string) {
    this.#text = text;
  }

  /** What is wrong with the `body` that follows a keyword, if `read` does not take all of it. */
  static check(
    keyword: string,
    body: string,
    read: (reader: DeclarationReader) => void,
  ): string | undefined {
    const reader = new DeclarationReader(body);
    try {
      read(reader);
      reader.skipSpace();
      if (!reader.isAtEnd) reader.expected('">"');
      return undefined;
    } catch (error) {
      if (!(error instanceof Mismatch)) throw error;
      return `in this <!${keyword}>, ${error.message}`;
    }
  }

  /** True when nothing is left. */
  get isAtEnd(): boolean {
    return this.#at >= this.#text.length;
  }

  /** True before a quotation mark. */
  get isAtLiteral(): boolean {
    const next = this.#text[this.#at];
    return next === '"' || next === "'";
  }

  /** Stops the reading, if there is a message. */
  refuse(message: string | undefined): void {
    if (message) throw new Mismatch(message);
  }

  /** Stops the reading, and says what stands here instead. */
  expected(what: string): never {
    const found = /^\s*(\S{1,20})/u.exec(this.#text.slice(this.#at))?.[1];
    throw new Mismatch(`expected ${what} ${found ? `before ${found}` : 'at the end'}`);
  }

  /** True if there was white space to pass. */
  skipSpace(): boolean {
    const from = this.#at;
    this.#at = spaceAfter(this.#text, from);
    return this.#at > from;
  }

  /** Passes the white space that must come next. */
  requireSpace(): void {
    if (!this.skipSpace()) this.expected('a space');
  }

  /** Passes the first of `choices` that comes next, and gives it. */
  take(...choices: string[]): string | undefined {
    const found = choices.find((choice) => this.#text.startsWith(choice, this.#at));
    this.#at += found?.length ?? 0;
    return found;
  }

  /** The name of an element or an attribute. */
  qualifiedName(): string {
    const name = this.#takeUntil(nameEnd(this.#text, this.#at));
    this.refuse(qualifiedNameError(name));
    return name;
  }

  /** The name of an entity or a notation. */
  plainName(kind: 'entity' | 'notation'): void {
    this.refuse(colonError(this.#takeUntil(nameEnd(this.#text, this.#at)), kind));
  }

  /** One of an attribute's listed values. */
  nameToken(): void {
    this.#takeUntil(nameTokenEnd(this.#text, this.#at));
  }

  /** A quoted text, without its quotes. */
  literal(): string {
    const start = this.#at + 1;
    const end = this.isAtLiteral ? this.#text.indexOf(this.#text.charAt(this.#at), start) : -1;
    if (end < 0) this.expected('a quoted value');
    this.#at = end + 1;
    return this.#text.slice(start, end);
  }

  /** `SYSTEM "file"` or `PUBLIC "name" "file"`. A notation may leave out the file of the second. */
  externalId({ needsFile = true } = {}): void {
    const keyword = this.take('SYSTEM', 'PUBLIC') ?? this.expected('SYSTEM or PUBLIC');
    this.requireSpace();
    const first = this.literal();
    if (keyword === 'SYSTEM') return;
    const character = NOT_IN_PUBLIC_ID.exec(first)?.[0];
    this.refuse(character && `a public identifier may not hold ${JSON.stringify(character)}`);
    const hasSpace = this.skipSpace();
    if (this.isAtEnd && !needsFile) return;
    if (!hasSpace) this.expected('a space and a quoted file name');
    this.literal();
  }

  #takeUntil(end: number): string {
    if (end === this.#at) this.expected('a name');
    const name = this.#text.slice(this.#at, end);
    this.#at = end;
    return name;
  }
}
