import { parseRetryAfter } from '@zf/core';
import type { Directory, Server } from '../config/directory';
import type { Options } from '../options';
import { decodeReply, readReply } from '../parse/read-reply';
import { bareRecord, unknown, type WhoisRecord } from '../parse/record';
import type { Cancellation } from '../schedule/cancellation';
import { Pacer } from '../schedule/pacer';
import type { Destination } from '../transport/connect';
import { endpointOfUrl, parseHttpUrl } from '../transport/endpoint';
import { connectionFailed } from '../transport/exchange';
import type { HttpClient } from '../transport/http-client';
import { requestWhois } from '../transport/whois-request';
import { show, WhoisError } from '../whois-error';

export interface WhoisReply {
  /** Null where the server was not asked, as it has said to stay away. */
  readonly text: string | null;
  readonly record: WhoisRecord;
}

export interface Page {
  /** Where the redirects ended. */
  readonly url: URL;
  readonly status: number;
  readonly contentType: string;
  readonly text: string | null;
}

/** How to send a request. */
export interface Sending {
  readonly cancellation: Cancellation;
  /** True for a request that only adds detail, and is not worth a wait. */
  readonly isOptional?: boolean;
}

const REDIRECTS = [301, 302, 303, 307, 308];
const TRANSIENT = [408, 429, 500, 502, 503, 504];
const STATED_WAIT =
  /\b(?:again (?:in|after)|retry (?:in|after)|wait(?: for)?|away for|replenished in|grace period of) (\d{1,6}) ?(s|min|h)/i;
const UNITS: Record<string, number> = { s: 1000, min: 60_000, h: 3_600_000 };

/** Requests to single servers, paced and retried. */
export class Network {
  readonly #pacer: Pacer;
  #http: Promise<HttpClient> | undefined;

  constructor(
    readonly directory: Directory,
    readonly options: Options,
  ) {
    this.#pacer = new Pacer(options);
  }

  /** Whether as many requests are under way as `concurrency` allows. */
  get isFull(): boolean {
    return this.#pacer.isFull;
  }

  /** Sends `line`, which asks about `query`. */
  async whois(server: Server, line: string, query: string, sending: Sending): Promise<WhoisReply> {
    const { cancellation } = sending;
    const reply = await this.#pacer.send(server, this.#retries(sending), cancellation, async () => {
      const bytes = await requestWhois(this.#destination(server), line, this.options, cancellation);
      const text = decodeReply(bytes, server.charset);
      const record = readReply(text, server, query);
      const isTransient = record.reason === 'throttled';
      return {
        value: { text, record },
        isTransient,
        retryAfter: isTransient ? statedWait(text) : null,
      };
    });
    const evidence = `${server.name} has asked for a pause that is not over`;
    return reply ?? { text: null, record: bareRecord(unknown('throttled', evidence)) };
  }

  /** GETs a URL, and follows redirects. */
  async get(start: URL, sending: Sending): Promise<Page> {
    const limit = this.options.maxRedirects;
    let url = start;
    for (let redirects = 0; redirects <= limit; redirects++) {
      const { location, ...page } = await this.#getOnce(url, sending);
      if (location === undefined || !REDIRECTS.includes(page.status)) return page;
      const next = parseHttpUrl(location, url);
      if (!next || (url.protocol === 'https:' && next.protocol !== 'https:')) {
        const message = `${url.host}: the redirect to ${show(location)} is not to a secure URL`;
        throw new WhoisError('UNSAFE_REFERRAL', message, { server: url.host });
      }
      url = next;
    }
    throw tooManyRedirects(start.host, limit);
  }

  /** The text at a URL, which must be there. */
  async download(url: URL, cancellation: Cancellation): Promise<string> {
    const { status, text } = await this.get(url, { cancellation });
    if (status !== 200) throw connectionFailed(url.host, `HTTP ${status} for ${url.pathname}`);
    return text!;
  }

  async #getOnce(url: URL, sending: Sending): Promise<Page & { location?: string }> {
    const { cancellation } = sending;
    const server = this.directory.server(endpointOfUrl(url));
    this.#http ??= import('../transport/http-client').then(({ HttpClient }) => new HttpClient());
    const client = await this.#http;
    const page = await this.#pacer.send(server, this.#retries(sending), cancellation, async () => {
      const destination = this.#destination(server);
      const { status, headers, body } = await client.get(
        destination,
        url,
        this.options,
        cancellation,
      );
      const { location, 'content-type': contentType = '' } = headers;
      return {
        value: { url, status, contentType, location, text: decodeReply(body) },
        isTransient: TRANSIENT.includes(status),
        retryAfter: parseRetryAfter(headers['retry-after']),
      };
    });
    return page ?? { url, status: 429, contentType: '', text: null };
  }

  #retries({ isOptional }: Sending): number {
    return isOptional ? 0 : this.options.retries;
  }

  #destination(server: Server): Destination {
    const { name, host, port } = server;
    const mayBePrivate = this.options.allowPrivateAddresses || this.directory.lists(server);
    return { name, host, port, mayBePrivate };
  }
}

export function tooManyRedirects(server: string, limit: number): WhoisError {
  return new WhoisError(
    'LIMIT_EXCEEDED',
    `${server}: sent on at least ${limit + 1} times; maxRedirects is ${limit}`,
    { server, option: 'maxRedirects', limit, actual: limit + 1 },
  );
}

/** The wait that a WHOIS reply asks for in words. */
function statedWait(text: string): number | null {
  const [, amount, unit] = STATED_WAIT.exec(text) ?? [];
  return unit === undefined ? null : Number(amount) * UNITS[unit.toLowerCase()]!;
}
