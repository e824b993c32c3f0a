import { createHash } from 'node:crypto';
import { TextError } from '@zf/core';
import { decodeFile } from '../xml/source/encoding';
import { withoutTags } from './tags';

const HASH_DIGITS = 16;

/**
 * Text less the white space that only lays it out. A space between two words stays, as "a part"
 * is not "apart". Stored content hashes depend on this rule, so it can never change.
 */
export function normalizeWhitespace(text: string): string {
  return text.replace(/[ \t\r\n]+/g, ' ').replace(/(?<![A-Za-z0-9]) | (?![A-Za-z0-9])/g, '');
}

/** One version of a file. */
export class Content {
  readonly text: string;
  #fingerprint?: string;

  constructor(bytes: Buffer) {
    this.text = decodeLeniently(bytes);
  }

  /** Equal for versions that differ only in white space, encoding or revision tags. */
  get fingerprint(): string {
    return (this.#fingerprint ??= createHash('sha256')
      .update(normalizeWhitespace(withoutTags(this.text)))
      .digest('hex'));
  }

  /** The value of a tag that names this version without version control. */
  get hashTag(): string {
    return `sha256:${this.fingerprint.slice(0, HASH_DIGITS)}`;
  }
}

// Wrong bytes are for `check` to report. An old version that had some must still compare.
function decodeLeniently(bytes: Buffer): string {
  try {
    return decodeFile(bytes, { fallback: 'windows-1252' }).text;
  } catch (error) {
    if (!(error instanceof TextError)) throw error;
    return bytes.toString('latin1').replace(/\r\n?/g, '\n');
  }
}
