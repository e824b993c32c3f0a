/** From this length on, a value counts as found even inside a longer word. */
const DISTINCT_LENGTH = 8;
const PREFIX_LENGTH = 4;
const WORD_CHARACTER = /[\p{L}\p{N}]/u;

/** Finds many values in one pass over a text, so that the time does not grow with their number. */
export class ValueFinder {
  readonly #values: Set<string>;
  /** The lengths of the values that start alike. */
  readonly #lengths = new Map<number, Set<number>>();

  readonly #shortWords: Set<string>;

  /** `credentials` are those of the values that count as a word of a text, however short. */
  constructor(values: Iterable<string>, credentials: string[] = []) {
    this.#shortWords = new Set(credentials.filter(({ length }) => length < PREFIX_LENGTH));
    this.#values = new Set(values);
    for (const value of this.#values) {
      if (value.length < PREFIX_LENGTH) continue;
      const prefix = hashAt(value, 0);
      this.#lengths.set(prefix, (this.#lengths.get(prefix) ?? new Set<number>()).add(value.length));
    }
  }

  /** Each occurrence of a value. One of a few characters must be all of the text, or be delimited. */
  find(text: string): string[] {
    const delimited = [...text.matchAll(/[>"']\s*([^\s<>"']{1,3})\s*(?=[<"'])/g)].map(
      ([, value = '']) => value,
    );
    const found = [text.trim(), ...delimited].filter(
      (one) => one.length < PREFIX_LENGTH && this.#values.has(one),
    );
    if (this.#shortWords.size > 0) {
      found.push(...text.split(/[^\p{L}\p{N}]+/u).filter((word) => this.#shortWords.has(word)));
    }
    for (let start = 0; start + PREFIX_LENGTH <= text.length; start++) {
      const lengths = this.#lengths.get(hashAt(text, start));
      if (!lengths) continue;
      for (const length of lengths) {
        const candidate = text.slice(start, start + length);
        if (candidate.length < length || !this.#values.has(candidate)) continue;
        const neighbours = text.charAt(start - 1) + text.charAt(start + length);
        if (length >= DISTINCT_LENGTH || !WORD_CHARACTER.test(neighbours)) found.push(candidate);
      }
    }
    return found;
  }
}

function hashAt(text: string, start: number): number {
  let hash = 0;
  for (let index = start; index < start + PREFIX_LENGTH; index++) {
    hash = (hash * 131 + text.charCodeAt(index)) & 0xfffffff;
  }
  return hash;
}
