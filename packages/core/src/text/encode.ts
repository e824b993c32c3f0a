import { canonicalEncoding } from './charsets';
import { legacyTable } from './legacy-table';
import { lastLine, TextError } from './text-error';

export interface EncodeTextOptions {
  /** Defaults to UTF-8. */
  encoding?: string;
  /** Starts a Unicode encoding with its byte-order mark. */
  bom?: boolean;
  /** Gives the text to write for a character that a legacy charset lacks. Without it, that throws. */
  replace?: (character: string) => string;
}

/** The reverse of `decodeText`: pass its result as the options to write a file as it was saved. */
export function encodeText(text: string, options: EncodeTextOptions = {}): Uint8Array {
  const encoding = canonicalEncoding(options.encoding ?? 'utf-8');
  if (!encoding.startsWith('utf-')) return encodeLegacy(text, encoding, options.replace);
  const marked = options.bom ? `\ufeff${text}` : text;
  return encoding === 'utf-8' ? new TextEncoder().encode(marked) : encodeWide(marked, encoding);
}

function encodeWide(text: string, encoding: string): Uint8Array {
  const littleEndian = encoding.endsWith('le');
  if (encoding.startsWith('utf-16')) {
    const view = new DataView(new ArrayBuffer(text.length * 2));
    for (let i = 0; i < text.length; i++) view.setUint16(i * 2, text.charCodeAt(i), littleEndian);
    return new Uint8Array(view.buffer);
  }
  const characters = [...text];
  const view = new DataView(new ArrayBuffer(characters.length * 4));
  characters.forEach((char, i) => view.setUint32(i * 4, char.codePointAt(0)!, littleEndian));
  return new Uint8Array(view.buffer);
}

function encodeLegacy(
  text: string,
  encoding: string,
  replace?: EncodeTextOptions['replace'],
): Uint8Array {
  const table = legacyTable(encoding);
  const bytes: number[] = [];
  let index = 0;
  for (const character of text) {
    for (const written of replace && !table.has(character) ? replace(character) : character) {
      const sequence = table.get(written);
      if (!sequence) {
        // The character may be part of a secret, so the message leaves it out.
        const line = lastLine(text.slice(0, index));
        throw new TextError(
          'UNENCODABLE',
          `line ${line}: a character cannot be written in ${encoding}; save the file as UTF-8`,
          { encoding, line },
        );
      }
      bytes.push(...sequence);
    }
    index += character.length;
  }
  return Uint8Array.from(bytes);
}
