import { encodeSegment } from '../path/encode';
import { getNormalized, toNfc } from '../path/unicode';

export interface Word {
  /** In NFC. */
  readonly text: string;
  readonly encoded: string;
  /** Whether the text reads back as this word's id before any other. */
  readonly isFirstReading: boolean;
}

const NO_IDS: readonly string[] = [];

/** One locale's translations, in both directions. It never changes: a change makes a new one. */
export class Words {
  readonly #byId = new Map<string, Word>();
  readonly #readings = new Map<string, string[]>();

  /** Of several translations of an id, the first that can stand in a URL counts. */
  constructor(translations: Iterable<readonly [id: string, translation: string]>) {
    const usable = new Map<string, { text: string; encoded: string }>();
    for (const [id, translation] of translations) {
      if (usable.has(id) || translation.trim() === '') continue;
      const text = toNfc(translation);
      const encoded = encodeSegment(text);
      if (encoded !== null) usable.set(id, { text, encoded });
    }

    // An id that is its own translation has no second spelling to fall back on, so it reads first.
    for (const [id, { text }] of usable) if (text === id) this.#addReading(text, id);
    for (const [id, { text }] of usable) if (text !== id) this.#addReading(text, id);
    for (const [id, { text, encoded }] of usable) {
      if (text !== id) this.#addReading(toNfc(id), id);
      this.#byId.set(id, { text, encoded, isFirstReading: this.#readings.get(text)![0] === id });
    }
  }

  ids(): string[] {
    return [...this.#byId.keys()];
  }

  get(id: string): Word | undefined {
    return this.#byId.get(id);
  }

  /** How a URL spells an id, in NFC: as its translation, or else as itself. */
  spell(id: string): string {
    return this.#byId.get(id)?.text ?? toNfc(id);
  }

  /** The ids that a segment may stand for: those that it translates, then the one that it is. */
  read(text: string): readonly string[] {
    return getNormalized(this.#readings, text) ?? NO_IDS;
  }

  #addReading(text: string, id: string): void {
    const ids = this.#readings.get(text);
    if (ids) ids.push(id);
    else this.#readings.set(text, [id]);
  }
}

export const NO_WORDS = new Words([]);
