import { isUtf8 } from 'node:buffer';
import { decodeText, findCharset, TextError } from '@zf/core';
import { CHARSETS } from '../support/charsets';

/** A response's text. Invalid bytes throw a `TextError` if `fatal`, and otherwise become U+FFFD. */
export function decodeBody(body: Buffer, headers: Headers, fatal: boolean): string {
  const encoding = /;\s*charset="?([^\s";]+)/i.exec(headers.get('content-type') ?? '')?.[1];
  try {
    return decodeText(body, { encoding, newlines: 'keep', charsets: CHARSETS }).text;
  } catch (error) {
    if (!(error instanceof TextError)) throw error;
    // Servers often send UTF-8 under another name, such as `us-ascii` or `utf8mb4`.
    const isMislabelled = isUtf8(body);
    if (fatal && !isMislabelled) throw error;
    const name = isMislabelled || error.code !== 'UNDECODABLE' ? 'utf-8' : error.encoding;
    return (findCharset(name, CHARSETS).decode(body, false) ?? '').replace(/^\ufeff/, '');
  }
}
