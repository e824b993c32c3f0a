import type { Content } from '../content/content';

type Scalar = string | number | boolean | bigint;

/** Query or form fields. An array repeats its name, and `undefined` leaves the field out. */
export type Fields = Record<string, Scalar | readonly Scalar[] | undefined>;

export interface HttpSettings {
  url: string;
  method?: string;
  query?: Fields;
  /** By their lower-case names. */
  headers?: Record<string, string | undefined>;
  basicAuth?: { user: string; password: string };
  bearerToken?: string;
  json?: unknown;
  form?: Fields | URLSearchParams | FormData;
  body?: Content | Blob;
  /** Which of the three was set last. */
  bodyKind?: 'json' | 'form' | 'body';
  downloadFile?: string;
  createMissedParents?: boolean;
  maxResponseBytes?: number;
  maxRedirects?: number;
  retries?: number;
  retryDelay?: number;
  maxRetryDelay?: number;
  failOnErrorStatus?: boolean;
}
