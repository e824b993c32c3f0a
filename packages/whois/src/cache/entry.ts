import { isPlainObject } from '@zf/core';
import type { Answer } from '../lookup/answer';
import { bareRecord, STATUSES } from '../parse/record';
import { parseJson } from '../support/json';

/** Reads the replies that an answer came from. */
export type ReadChain = (chain: Answer['chain'], source: number) => Answer['record'] | undefined;

const VERSION = 1;

/** What the key of every stored answer starts with. */
export const KEY_PREFIX = `zf-whois:${VERSION}:`;

/** `staleAt` is kept in the entry too, for stores such as a Map that ignore a lifetime. */
export function writeEntry(answer: Answer, ttl: number): string {
  return JSON.stringify({ version: VERSION, staleAt: answer.fetchedAt + ttl, ...answer });
}

/** The answer in a stored value. Undefined for one that is stale, damaged or of another version. */
export function readEntry(stored: unknown, readAgain: ReadChain): Answer | undefined {
  const entry = typeof stored === 'string' ? parseJson(stored) : undefined;
  if (!isPlainObject(entry) || entry.version !== VERSION) return undefined;
  const { staleAt, record, chain, source, fetchedAt } = entry;
  const isWhole =
    isPlainObject(record) &&
    STATUSES.some((status) => status === record.status && status !== 'unknown') &&
    Array.isArray(record.nameservers) &&
    Array.isArray(record.statusCodes) &&
    Array.isArray(chain) &&
    typeof source === 'number' &&
    isPlainObject(chain[source]) &&
    typeof fetchedAt === 'number' &&
    !Number.isNaN(new Date(fetchedAt).getTime());
  if (!isWhole || !(Number(staleAt) > Date.now())) return undefined;
  const answer = entry as unknown as Answer;
  // Release 1.0 stored fewer fields.
  const added = 'dnssec' in record ? {} : readAgain(answer.chain, answer.source);
  return { ...answer, record: { ...bareRecord(answer.record), ...added, ...answer.record } };
}
