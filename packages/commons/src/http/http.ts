import { held, type Content } from '../content/content';
import { toPath, type PathLike } from '../io/paths';
import type { OperationContext } from '../operation/context';
import { Operation } from '../operation/operation';
import { isEntries } from '../operation/rules';
import { NETWORK_TIMEOUT } from '../options';
import { exchange } from './exchange';
import { credentialsOf, methodOf, urlOf } from './request';
import { HttpResponse } from './response';
import { checkHttpSettings, isA } from './rules';
import type { Fields, HttpSettings } from './types';

type HeaderValue = string | number | undefined;

const NO_BODY = { json: undefined, form: undefined, body: undefined };

/** `http`: makes a request and reads its response, to memory or to a file. */
export class Http extends Operation<HttpResponse, HttpSettings> {
  protected override readonly required = ['url'] as const;
  protected override readonly defaultTimeout: number = NETWORK_TIMEOUT;
  protected override readonly stopTimeout: number = 2000;

  /** A user and password in the URL are sent as basic authentication. */
  setUrl(url: string | URL): this {
    return this.set({ url: isA('URL', url) ? String(url) : (url as string) });
  }

  /** Defaults to GET, or to POST when there is a body. */
  setMethod(method: string): this {
    return this.set({ method });
  }

  /** Adds fields to the URL's query. */
  setQuery(query: Fields | URLSearchParams): this {
    const isParams = isA('URLSearchParams', query);
    return this.setEntries(
      'query',
      isParams ? fieldsOf(query as URLSearchParams) : (query as Fields),
    );
  }

  /** `undefined` takes a header away. */
  setHeader(name: string, value: HeaderValue): this {
    return this.setHeaders({ [name]: value });
  }

  setHeaders(headers: Record<string, HeaderValue> | Headers): this {
    const named = isA('Headers', headers) ? Object.fromEntries(headers as Headers) : headers;
    return this.setEntries('headers', isEntries(named) ? normalised(named) : (named as never));
  }

  setBasicAuth(user: string, password: string): this {
    return this.set({ basicAuth: { user, password }, bearerToken: undefined });
  }

  setBearerToken(bearerToken: string): this {
    // An unset variable must be an error, and not a request with no credentials.
    return this.set({ bearerToken: bearerToken ?? '', basicAuth: undefined });
  }

  setJson(json: unknown): this {
    return this.set({ ...NO_BODY, bodyKind: 'json', json });
  }

  /** Sent URL-encoded, or as multipart when it is `FormData`. */
  setForm(form: Fields | URLSearchParams | FormData): this {
    return this.set({ ...NO_BODY, bodyKind: 'form', form });
  }

  /** A stream is sent as it is read, and so is never retried. */
  setBody(body: Content | Blob): this {
    return this.set({ ...NO_BODY, bodyKind: 'body', body: held(body) });
  }

  /** Saves a successful response's body to this file, which is replaced only once all has come. */
  setDownloadFile(downloadFile: PathLike): this {
    return this.set({ downloadFile: toPath(downloadFile) });
  }

  setCreateMissedParents(createMissedParents: boolean): this {
    return this.set({ createMissedParents });
  }

  /** The largest body that is accepted, after decompression, to memory or to a file. */
  setMaxResponseBytes(maxResponseBytes: number): this {
    return this.set({ maxResponseBytes });
  }

  /** Defaults to 20. With 0, a redirect is returned and not followed. */
  setMaxRedirects(maxRedirects: number): this {
    return this.set({ maxRedirects });
  }

  /** How often an idempotent request is repeated after a passing failure. Defaults to 2. */
  setRetries(retries: number): this {
    return this.set({ retries });
  }

  /** The first wait in milliseconds, which then doubles. Defaults to 250. */
  setRetryDelay(retryDelay: number): this {
    return this.set({ retryDelay });
  }

  /** The longest wait. A server that asks for more is not tried again. Defaults to a minute. */
  setMaxRetryDelay(maxRetryDelay: number): this {
    return this.set({ maxRetryDelay });
  }

  /** False returns a response of status 400 or above, which is otherwise an error. */
  setFailOnErrorStatus(failOnErrorStatus: boolean): this {
    return this.set({ failOnErrorStatus });
  }

  protected override validate(settings: HttpSettings): void {
    checkHttpSettings(settings);
  }

  protected override secrets(settings: HttpSettings): string[] {
    return credentialsOf(settings);
  }

  protected override describe(settings: HttpSettings): Record<string, string | undefined> {
    const { downloadFile: destination } = settings;
    return { method: methodOf(settings), url: urlOf(settings).href, destination };
  }

  protected override disabledResult(settings: HttpSettings): HttpResponse {
    return new HttpResponse({ url: urlOf(settings).href });
  }

  protected run(settings: HttpSettings, context: OperationContext): Promise<HttpResponse> {
    return exchange(settings, context);
  }
}

function normalised(headers: object): Record<string, string | undefined> {
  return Object.fromEntries(
    Object.entries(headers).map(([name, value]) => [
      name.toLowerCase(),
      typeof value === 'number' ? String(value) : (value as string),
    ]),
  );
}

function fieldsOf(params: URLSearchParams): Fields {
  return Object.fromEntries(Array.from(params.keys(), (name) => [name, params.getAll(name)]));
}
