const TOKEN =
  /\s*("[^"]*"|'[^']*'|\d+(?:\.\d+)?|\/\/|::|[!<>]=|[\p{L}_][\p{L}\p{N}_.-]*(?::(?:\*|[\p{L}_][\p{L}\p{N}_.-]*))?|\S)/guy;
/** More than any pointer that a person writes, and few enough for the parser's recursion. */
const MAX_TOKENS = 500;

/** An expression that is malformed, or beyond the part of XPath that is understood. */
export class UnsupportedXPath extends Error {}

export class Tokens {
  private readonly all: string[];
  private index = 0;

  constructor(source: string) {
    this.all = Array.from(source.trim().matchAll(TOKEN), (match) => match[1]!);
    if (this.all.length > MAX_TOKENS) throw new UnsupportedXPath();
  }

  peek(ahead = 0): string {
    return this.all[this.index + ahead] ?? '';
  }

  next(): string {
    return this.all[this.index++] ?? '';
  }

  /** Takes the next token if it is one of `wanted`. */
  take(...wanted: string[]): string | undefined {
    return wanted.includes(this.peek()) ? this.next() : undefined;
  }

  /** The end is `''`. */
  expect(wanted: string): void {
    if (this.next() !== wanted) throw new UnsupportedXPath();
  }
}
