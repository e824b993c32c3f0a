import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import {
  decodeText,
  messageOf,
  TextError,
  type DecodedText,
  type DecodeTextOptions,
} from '@zf/core';
import { CHARSETS } from './charsets';
import { WhoisError } from '../support/whois-error';

/** Reads and decodes a user's file, or a stream that stands in for it. */
export async function readTextFile(
  file: string | URL,
  options?: DecodeTextOptions,
  stream?: NodeJS.ReadableStream,
): Promise<DecodedText> {
  try {
    const bytes = await (stream ? buffer(stream) : readFile(file));
    return decodeText(bytes, { ...options, charsets: CHARSETS });
  } catch (cause) {
    const textError = cause instanceof TextError ? cause : null;
    throw new WhoisError(textError?.code ?? 'FILE_FAILED', `${file}: ${messageOf(cause)}`, {
      file: String(file),
      line: textError?.line,
      cause,
    });
  }
}
