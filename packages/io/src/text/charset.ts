/** Text as bytes: the first `length` of `bytes`, which the next encoding may overwrite. */
export interface Encoded {
  bytes: Uint8Array;
  length: number;
}

export interface Charset {
  readonly name: string;
  /** The bytes in a code unit, and so in a terminator. */
  readonly unit: 1 | 2 | 4;
  /** Whether bytes below 0x80 are always ASCII characters, and the other way round. */
  readonly extendsAscii: boolean;
  /** The byte-order mark, in a Unicode encoding. */
  readonly mark?: readonly number[];
  /** The encodings whose mark, at the start of a string, overrules this one. */
  readonly marked: readonly Charset[];
  /** Whether a mark is written unless the caller says otherwise. */
  readonly writesMark?: boolean;
  /** Null for invalid bytes if `fatal`; otherwise they become U+FFFD. */
  decode(bytes: Uint8Array, fatal: boolean): string | null;
  /** Absent from an encoding that can only be read. */
  readonly encoder?: Encoder;
}

export interface Encoder {
  /** Matches a character that the encoding lacks. */
  readonly lacks: RegExp;
  /** The most bytes that one UTF-16 code unit of text can take. */
  readonly expansion: number;
  /** Returns the number of bytes written. */
  encode(text: string, into: Uint8Array): number;
  /** Whether the code unit at `index` is the later part of a character. */
  continues(bytes: Uint8Array, index: number): boolean;
}

/** Decodes with `TextDecoder`, leaving a byte-order mark in the text. */
export function platformDecode(name: string): Charset['decode'] {
  type Decoder = InstanceType<typeof TextDecoder>;
  let strict: Decoder | undefined;
  let lenient: Decoder | undefined;
  return (bytes, fatal) => {
    const decoder = fatal
      ? (strict ??= new TextDecoder(name, { fatal, ignoreBOM: true }))
      : (lenient ??= new TextDecoder(name, { ignoreBOM: true }));
    try {
      // Browsers refuse to decode shared memory.
      return decoder.decode(bytes.buffer instanceof ArrayBuffer ? bytes : new Uint8Array(bytes));
    } catch (error) {
      if ((error as Error).name === 'TypeError') return null;
      throw error;
    }
  };
}
