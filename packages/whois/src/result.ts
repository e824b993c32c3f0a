import { brand } from '@zf/core';
import type { Answer, WhoisHop } from './lookup/answer';
import {
  bareRecord,
  unknown,
  type WhoisReason,
  type WhoisRecord,
  type WhoisStatus,
} from './parse/record';
import { WhoisError } from './whois-error';

export interface WhoisResultJson extends WhoisRecord {
  readonly input: string;
  readonly query: string | null;
  readonly protocol: WhoisHop['protocol'] | null;
  readonly server: string | null;
  readonly fetchedAt: string;
  readonly cached: boolean;
  readonly error: WhoisHop['error'];
  readonly chain: readonly WhoisHop[];
}

/** What a result holds beside the answer. */
interface Circumstances {
  readonly input: string;
  readonly query: string | null;
  readonly cached: boolean;
  readonly error: WhoisError | null;
}

/** The constructor is private, so that the shape of an answer is not promised to users. */
export let createResult: (answer: Answer, circumstances: Circumstances) => WhoisResult;

/** What was learnt about one name. */
export class WhoisResult implements WhoisRecord {
  static {
    brand(this, 'WhoisResult');
    createResult = (answer, circumstances) => new this(answer, circumstances);
  }

  /** What the caller gave, as text. */
  readonly input: string;
  /** The registrable domain in ASCII, the address or the AS number. Null if `input` is none. */
  readonly query: string | null;
  readonly status: WhoisStatus;
  readonly reason: WhoisReason | null;
  readonly evidence: string | null;
  readonly created: string | null;
  readonly updated: string | null;
  readonly expires: string | null;
  readonly nameservers: readonly string[];
  readonly registrar: string | null;
  readonly statusCodes: readonly string[];
  readonly range: WhoisRecord['range'];
  readonly networkName: string | null;
  readonly referral: string | null;
  readonly cached: boolean;
  /** In a bulk lookup, what `query` would have thrown for this name alone. */
  readonly error: WhoisError | null;
  readonly #answer: Answer;

  private constructor(answer: Answer, { input, query, cached, error }: Circumstances) {
    const { record } = answer;
    this.input = input;
    this.query = query;
    this.status = record.status;
    this.reason = record.reason;
    this.evidence = record.evidence;
    this.created = record.created;
    this.updated = record.updated;
    this.expires = record.expires;
    this.nameservers = [...record.nameservers];
    this.registrar = record.registrar;
    this.statusCodes = [...record.statusCodes];
    this.range = record.range;
    this.networkName = record.networkName;
    this.referral = record.referral;
    this.cached = cached;
    this.error = error;
    this.#answer = answer;
  }

  /** Every server that was asked, in order, with its reply or its error. */
  get chain(): readonly WhoisHop[] {
    return this.#answer.chain;
  }

  /** The protocol of `getResponse()`. */
  get protocol(): WhoisHop['protocol'] | null {
    return this.#source?.protocol ?? null;
  }

  /** When the servers were asked, in ISO 8601. */
  get fetchedAt(): string {
    return new Date(this.#answer.fetchedAt).toISOString();
  }

  get #source(): WhoisHop | undefined {
    return this.#answer.chain[this.#answer.source];
  }

  /** The raw reply of the last server that knew the name; for RDAP, its JSON text. */
  getResponse(): string {
    return this.#source?.response ?? '';
  }

  /** The server that gave `getResponse()`. */
  getWhoisServer(): string | null {
    return this.#source?.server ?? null;
  }

  /** Whether the registry has no record of the name. It throws `NO_VERDICT` rather than guess. */
  isAvailable(): boolean {
    if (this.status !== 'unknown') return this.status === 'available';
    const detail = this.evidence ?? `the reply of ${this.getWhoisServer()} was not understood`;
    throw new WhoisError(
      'NO_VERDICT',
      `cannot tell whether ${this.query} is available (${this.reason}): ${detail}`,
      {
        reason: this.reason!,
        server: this.getWhoisServer() ?? undefined,
        cause: this.error ?? undefined,
      },
    );
  }

  toString(): string {
    return this.getResponse();
  }

  toJSON(): WhoisResultJson {
    const { error, protocol, fetchedAt, chain } = this;
    return {
      ...(this as WhoisRecord & Circumstances),
      error: error && { code: error.code, message: error.message },
      protocol,
      server: this.getWhoisServer(),
      fetchedAt,
      chain,
    };
  }
}

/** The result that stands in for an error, so that one failure does not sink a bulk lookup. */
export function failedResult(input: string, query: string | null, error: WhoisError): WhoisResult {
  const isInvalid = error.code === 'INVALID_ARGUMENT' || error.code === 'UNKNOWN_TLD';
  const record = bareRecord(
    isInvalid
      ? { status: 'invalid', reason: null, evidence: error.message }
      : unknown('failed', error.message),
  );
  const answer = { record, chain: [], source: -1, isComplete: false, fetchedAt: Date.now() };
  return createResult(answer, { input, query, cached: false, error });
}
