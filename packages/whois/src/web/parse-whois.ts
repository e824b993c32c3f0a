import { STRING } from '@zf/core/check';
import { parseWhoisReply, type ReplyContext } from '../client/parsers';
import { Servers } from '../config/servers';
import type { WhoisConfigSettings } from '../config/settings';
import type { WhoisRecord } from '../parse/record';
import { checkOptions } from '../support/checks';
import { readSettings, SETTINGS } from './settings';

/** The options of `parseWhois`. */
export interface ParseWhoisOptions extends ReplyContext {
  /** Your own patterns and server settings. */
  config?: WhoisConfigSettings;
}

/**
 * Reads a WHOIS reply. It does no I/O, and gives `unknown` for what it does not understand.
 *
 * @example
 * ```ts
 * import { parseWhois } from '@zf/whois/rdap';
 *
 * console.log(parseWhois('No match for "FERN.EXAMPLE".', { query: 'fern.example' }).status); // => available
 * ```
 */
export function parseWhois(
  reply: string | Uint8Array,
  options: ParseWhoisOptions = {},
): WhoisRecord {
  checkOptions(options, { server: STRING, query: STRING, config: SETTINGS });
  return parseWhoisReply(
    reply,
    options,
    [],
    options.config && new Servers(readSettings(options.config)),
  );
}
