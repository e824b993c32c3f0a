import type { Charset } from '@zf/core';
import type { Cancellation } from '../schedule/cancellation';

/** The `Accept` header of an RDAP request. */
export const ACCEPT = 'application/rdap+json, application/json';

/** Where a request goes. */
export interface Destination {
  readonly name: string;
  readonly host: string;
  readonly port: number;
  /** False for a server that only a remote reply has named. */
  readonly mayBePrivate: boolean;
}

/** What a WHOIS server sent. */
export interface WhoisBytes {
  readonly bytes: Uint8Array;
  /** True where a reset ended the reply, which may then be incomplete. */
  readonly wasReset: boolean;
  readonly warnings: readonly string[];
}

/** What an HTTP server sent. */
export interface HttpReply {
  /** The URL that answered, which differs from the request's where a browser followed redirects. */
  readonly url: URL;
  readonly status: number;
  readonly location?: string;
  readonly contentType?: string;
  readonly retryAfter?: string;
  readonly bytes: Uint8Array;
}

/** The part of a lookup that depends on the runtime: Node's sockets, or `fetch`. */
export interface Transport {
  /** Charsets to add to the runtime's own. */
  readonly charsets: readonly Charset[];
  whois(destination: Destination, line: string, cancellation: Cancellation): Promise<WhoisBytes>;
  get(destination: Destination, url: URL, cancellation: Cancellation): Promise<HttpReply>;
}
