/**
 * A way between bytes and text. Pass your own in a `charsets` option, to add an encoding or to
 * replace a built-in one.
 *
 * @example
 * ```ts
 * const ebcdic: Charset = {
 *   name: 'ibm037',
 *   labels: ['cp037'],
 *   decode: (bytes) => Array.from(bytes, (byte) => TABLE[byte]).join(''),
 * };
 * decodeText(bytes, { encoding: 'cp037', charsets: [ebcdic] });
 * ```
 */
export interface Charset {
  /** The name that results and errors give. Any built-in label of that name finds the charset too. */
  readonly name: string;
  /** Its other names. Case is ignored. */
  readonly labels?: readonly string[];
  /** Whether some runtimes lack characters of this charset, so that valid bytes may be refused. */
  readonly incomplete?: boolean;
  /**
   * The text, with any byte-order mark left in. Bytes that cannot be read give null if `fatal`,
   * and otherwise U+FFFD.
   */
  decode(bytes: Uint8Array, fatal: boolean): string | null;
  /** The bytes, or null if the charset lacks a character. Without it, the charset is only read. */
  encode?(text: string): Uint8Array | null;
}

export const REPLACEMENT = '\ufffd';
