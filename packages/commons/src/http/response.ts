import { brand, decodeText } from '@zf/core';
import { CommonsError, messageOf } from '../commons-error';
import { hideCredentials } from '../events/redact';

export interface HttpResponseInit {
  /** Defaults to 200. */
  status?: number;
  headers?: Headers | Record<string, string>;
  body?: string | Uint8Array;
  /** A value to be the body, as JSON. */
  json?: unknown;
  url?: string;
}

/** A response whose body has been read. Make one yourself for a mock to return. */
export class HttpResponse {
  static {
    brand(this, 'CommonsHttpResponse');
  }

  readonly status: number;
  readonly headers: Headers;
  /** Empty when it went to a file. */
  readonly body: Buffer;
  /** Where the response came from, after any redirects. */
  readonly url: string;

  constructor({ status = 200, headers, body = '', json, url = '' }: HttpResponseInit = {}) {
    this.status = status;
    this.headers = new Headers(headers);
    this.url = url;
    if (json !== undefined) {
      body = JSON.stringify(json);
      if (!this.headers.has('content-type')) this.headers.set('content-type', 'application/json');
    }
    this.body = Buffer.isBuffer(body) ? body : Buffer.from(body);
  }

  /** Whether the status is from 200 to 299. */
  get ok(): boolean {
    return this.status >= 200 && this.status < 300;
  }

  /** The body in the charset that it names, else as UTF-8, else as windows-1252. */
  text(): string {
    const encoding = /;\s*charset="?([^\s";]+)/i.exec(this.headers.get('content-type') ?? '')?.[1];
    return this.#read('text', () => {
      return decodeText(this.body, { encoding, fallback: 'windows-1252', newlines: 'keep' }).text;
    });
  }

  /** The body as JSON. The type is the caller's word: nothing checks it. */
  json<Value = unknown>(): Value {
    const text = this.text();
    return this.#read('JSON', () => JSON.parse(text) as Value);
  }

  #read<T>(what: string, read: () => T): T {
    try {
      return read();
    } catch (cause) {
      const url = hideCredentials(this.url);
      const message = `the response${url && ` from ${url}`} is not ${what}: ${messageOf(cause)}`;
      throw new CommonsError('INVALID_RESPONSE', message, { url, status: this.status, cause });
    }
  }
}
