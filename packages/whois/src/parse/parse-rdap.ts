import { directoryOf } from '../config/whois-config';
import { show, WhoisError } from '../whois-error';
import { parseJson, readRdap } from './read-rdap';
import { decodeReply } from './read-reply';
import type { WhoisRecord } from './record';

/**
 * Reads an RDAP reply, given as JSON text, its bytes or the parsed value. It does no I/O, and gives
 * `unknown` for what it does not understand.
 */
export function parseRdap(json: unknown): WhoisRecord {
  if (json === undefined || typeof (json as Partial<Promise<unknown>>)?.then === 'function') {
    throw new WhoisError('INVALID_ARGUMENT', `a reply must be JSON, not ${show(json)}`);
  }
  const text = ArrayBuffer.isView(json) ? decodeReply(json as Uint8Array) : json;
  const { matchers } = directoryOf().server(null);
  return readRdap(typeof text === 'string' ? parseJson(text) : text, matchers);
}
