import { formatValue, type Block } from '../target/address';

export const STATUSES = ['available', 'registered', 'reserved', 'invalid', 'unknown'] as const;
export type WhoisStatus = (typeof STATUSES)[number];

/** Why a status is `unknown`. With `failed` there was no reply to read. */
export type WhoisReason = 'throttled' | 'refused' | 'unrecognised' | 'failed';

/** What a reply says about a name. */
export interface WhoisRecord {
  readonly status: WhoisStatus;
  /** Null unless the status is `unknown`. */
  readonly reason: WhoisReason | null;
  /** The line of the reply that decided the status. */
  readonly evidence: string | null;
  /** ISO 8601, as are `updated` and `expires`, with a time and an offset only where given. */
  readonly created: string | null;
  readonly updated: string | null;
  readonly expires: string | null;
  /** In lower case, in the registry's order. */
  readonly nameservers: readonly string[];
  readonly registrar: string | null;
  /** The registry's own status codes, as it spells them. */
  readonly statusCodes: readonly string[];
  /** The first and last address or AS number of the registration. */
  readonly range: { readonly start: string; readonly end: string } | null;
  readonly networkName: string | null;
  /** The server that the reply points to for more: `host`, `host:port`, or an RDAP URL. */
  readonly referral: string | null;
}

export type Verdict = Pick<WhoisRecord, 'status' | 'reason' | 'evidence'>;

export function unknown(reason: WhoisReason, evidence: string | null = null): Verdict {
  return { status: 'unknown', reason, evidence };
}

/** A record with a verdict and no data. */
export function bareRecord({ status, reason, evidence }: Verdict): WhoisRecord {
  return {
    status,
    reason,
    evidence,
    created: null,
    updated: null,
    expires: null,
    nameservers: [],
    registrar: null,
    statusCodes: [],
    range: null,
    networkName: null,
    referral: null,
  };
}

export function rangeOf({ family, start, end }: Block): WhoisRecord['range'] {
  return { start: formatValue(family, start), end: formatValue(family, end) };
}
