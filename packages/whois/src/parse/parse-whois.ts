import { STRING } from '@zf/core/check';
import { checkOptions } from '../checks';
import { CONFIG, directoryOf, type WhoisConfig } from '../config/whois-config';
import { show, WhoisError } from '../whois-error';
import { decodeReply, readReply } from './read-reply';
import type { WhoisRecord } from './record';
import { readHost } from './values';

export interface ParseWhoisOptions {
  /** The host that replied. It settles the charset and the order of day and month. */
  server?: string;
  /** The name that was asked about. It picks the record where a reply holds several. */
  query?: string;
  /** A config with your own patterns and server settings. */
  config?: WhoisConfig;
}

/** Reads a WHOIS reply. It does no I/O, and gives `unknown` for what it does not understand. */
export function parseWhois(
  reply: string | Uint8Array,
  options: ParseWhoisOptions = {},
): WhoisRecord {
  checkOptions(options, { server: STRING, query: STRING, config: CONFIG });
  if (typeof reply !== 'string' && !ArrayBuffer.isView(reply)) {
    throw new WhoisError('INVALID_ARGUMENT', `a reply must be text or bytes, not ${show(reply)}`);
  }
  const server = directoryOf(options.config).serverAt(options.server ?? '');
  const text = typeof reply === 'string' ? reply : decodeReply(reply, server.charset);
  return readReply(text, server, readHost(options.query ?? '') ?? undefined);
}
