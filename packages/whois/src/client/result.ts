import { brand } from '@zf/core';
import type { Answer, WhoisHop } from '../lookup/answer';
import {
  bareRecord,
  unknown,
  type WhoisReason,
  type WhoisRecord,
  type WhoisStatus,
} from '../parse/record';
import { WhoisError } from '../support/whois-error';

/** A `WhoisResult` as plain data. */
export interface WhoisResultJson extends WhoisRecord {
  /** What the caller gave, as text. */
  readonly input: string;
  /** The registrable domain in ASCII, the address or the AS number. Null if `input` is none. */
  readonly query: string | null;
  /** The name servers that `confirmDns` found. Null where the DNS was not asked or gave no answer. */
  readonly dnsNameservers: readonly string[] | null;
  /** The protocol of the reply that stands for the lookup. */
  readonly protocol: WhoisHop['protocol'] | null;
  /** The server that gave it. */
  readonly server: string | null;
  /** When the servers were asked, in ISO 8601. */
  readonly fetchedAt: string;
  /** Whether the answer came from the cache. */
  readonly cached: boolean;
  /** In a bulk lookup, the code and message of this name's error. */
  readonly error: WhoisHop['error'];
  /** Every server that was asked, in order, with its reply or its error. */
  readonly chain: readonly WhoisHop[];
}

/** What a result holds beside the answer. */
interface ResultContext {
  readonly input: string;
  readonly query: string | null;
  readonly dnsNameservers: readonly string[] | null;
  readonly cached: boolean;
  readonly error: WhoisError | null;
}

/** The constructor is private, so that the shape of an answer is not promised to users. */
export let createResult: (answer: Answer, context: ResultContext) => WhoisResult;

/** What was learnt about one name. */
export class WhoisResult implements WhoisRecord {
  static {
    brand(this, 'WhoisResult');
    createResult = (answer, context) => new this(answer, context);
  }

  /** What the caller gave, as text. */
  readonly input: string;
  /** The registrable domain in ASCII, the address or the AS number. Null if `input` is none. */
  readonly query: string | null;
  /** `available` only on positive evidence, and `unknown` in doubt. */
  readonly status: WhoisStatus;
  /** Null unless the status is `unknown`. */
  readonly reason: WhoisReason | null;
  /** The line of the reply that decided the status. */
  readonly evidence: string | null;
  /** When it was registered: ISO 8601, as are all dates, with a time and an offset only where given. */
  readonly created: string | null;
  /** When the record last changed. */
  readonly updated: string | null;
  /** `registryExpires`, or else `registrarExpires`. */
  readonly expires: string | null;
  /** The registry's expiry, which moves a year on at an automatic renewal, paid or not. */
  readonly registryExpires: string | null;
  /** The end of the holder's term with the registrar. */
  readonly registrarExpires: string | null;
  /** In lower case, in the registry's order. */
  readonly nameservers: readonly string[];
  /** Whether the delegation is signed. Null where the reply does not say. */
  readonly dnssec: boolean | null;
  /** The registrar's name, or its handle where the reply has no more. */
  readonly registrar: string | null;
  /** The registrar's number in IANA's list, as digits. */
  readonly registrarIanaId: string | null;
  /** The address at which the registrar takes reports of abuse. */
  readonly registrarAbuseEmail: string | null;
  /** The registry's own status codes, as it spells them. */
  readonly statusCodes: readonly string[];
  /** The first and last address or AS number of the registration. */
  readonly range: WhoisRecord['range'];
  /** The name of that network or autonomous system. */
  readonly networkName: string | null;
  /** The server that the reply points to for more: `host`, `host:port`, or an RDAP URL. */
  readonly referral: string | null;
  /** What makes this record less sure, such as a guessed encoding. */
  readonly warnings: readonly string[];
  /** The name servers that `confirmDns` found. Null where the DNS was not asked or gave no answer. */
  readonly dnsNameservers: readonly string[] | null;
  /** Whether the answer came from the cache. */
  readonly cached: boolean;
  /** In a bulk lookup, what `query` would have thrown for this name alone. */
  readonly error: WhoisError | null;
  readonly #answer: Answer;

  private constructor(
    answer: Answer,
    { input, query, dnsNameservers, cached, error }: ResultContext,
  ) {
    const { record } = answer;
    this.input = input;
    this.query = query;
    this.status = record.status;
    this.reason = record.reason;
    this.evidence = record.evidence;
    this.created = record.created;
    this.updated = record.updated;
    this.expires = record.expires;
    this.registryExpires = record.registryExpires;
    this.registrarExpires = record.registrarExpires;
    this.nameservers = [...record.nameservers];
    this.dnssec = record.dnssec;
    this.registrar = record.registrar;
    this.registrarIanaId = record.registrarIanaId;
    this.registrarAbuseEmail = record.registrarAbuseEmail;
    this.statusCodes = [...record.statusCodes];
    this.range = record.range;
    this.networkName = record.networkName;
    this.referral = record.referral;
    this.warnings = [...record.warnings];
    this.dnsNameservers = dnsNameservers && [...dnsNameservers];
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
        reason: this.reason ?? undefined,
        server: this.getWhoisServer() ?? undefined,
        cause: this.error ?? undefined,
      },
    );
  }

  /** The same as `getResponse()`. */
  toString(): string {
    return this.getResponse();
  }

  /** The result as plain data. */
  toJSON(): WhoisResultJson {
    const { error, protocol, fetchedAt, chain } = this;
    return {
      ...(this as WhoisRecord & ResultContext),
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
  return createResult(answer, { input, query, dnsNameservers: null, cached: false, error });
}
