import { decodeText } from '@zf/core';
import { IoError } from '../errors/io-error';
import { invalidOption } from '../errors/messages';
import { platformDecode, type Charset } from './charset';
import { ASCII, LATIN1, WINDOWS_1252 } from './single-byte';
import { AUTO, UTF16, UTF16BE, UTF16LE, UTF32, UTF32BE, UTF32LE, UTF8 } from './unicode';

const OWN = [UTF8, UTF16LE, UTF16BE, UTF32LE, UTF32BE, LATIN1, ASCII, WINDOWS_1252];

// Labels may come from the data, in endless spellings.
const MAX_REMEMBERED = 256;
const byLabel = new Map<string, Charset>();
let lastLabel = 'utf-8';
let lastCharset = UTF8;

export function findCharset(label: string): Charset {
  if (label !== lastLabel) {
    lastCharset = byLabel.get(label) ?? remember(label);
    lastLabel = label;
  }
  return lastCharset;
}

function remember(label: string): Charset {
  if (typeof label !== 'string') throw invalidOption('encoding', 'the name of an encoding', label);
  const charset = lookUp(label);
  if (byLabel.size < MAX_REMEMBERED) byLabel.set(label, charset);
  return charset;
}

function lookUp(label: string): Charset {
  const lower = label.trim().toLowerCase();
  if (lower === 'auto') return AUTO;
  if (/^utf-?16$/.test(lower)) return UTF16;
  if (/^utf-?32$/.test(lower)) return UTF32;
  const name = canonicalName(label);
  return (
    OWN.find((charset) => charset.name === name) ?? {
      name,
      unit: 1,
      // Not so in ISO-2022-JP, and runtimes differ on some control characters in others.
      extendsAscii: false,
      marked: [],
      decode: platformDecode(name),
    }
  );
}

// Asking core keeps a label's meaning the same in every package.
function canonicalName(encoding: string): string {
  try {
    return decodeText(new Uint8Array(), { encoding }).encoding;
  } catch (cause) {
    const message = `${JSON.stringify(encoding)} is not a known encoding`;
    throw new IoError('UNSUPPORTED_ENCODING', message, { encoding, cause });
  }
}
