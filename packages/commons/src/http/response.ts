import { brand, decodeText, messageOf } from '@zf/core';
import { CommonsError } from '../commons-error';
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

  /** The body in the charset that it names. What is not valid there is read as `fetch` reads it. */
  text(): string {
    const encoding = /;\s*charset="?([^\s";]+)/i.exec(this.headers.get('content-type') ?? '')?.[1];
    try {
      return decodeText(this.body, { encoding, newlines: 'keep' }).text;
    } catch {
      return new TextDecoder().decode(this.body);
    }
  }

  /** The body as JSON. The type is the caller's word: nothing checks it. */
  json<Value = unknown>(): Value {
    try {
      return JSON.parse(this.text()) as Value;
    } catch (cause) {
      const url = hideCredentials(this.url);
      const message = `the response${url && ` from ${url}`} is not JSON: ${messageOf(cause)}`;
      throw new CommonsError('INVALID_RESPONSE', message, { url, status: this.status, cause });
    }
  }
}
