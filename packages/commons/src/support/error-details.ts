/** A recipient whom the mail server refused. */
export interface RejectedRecipient {
  /** The recipient's address. */
  address: string;
  /** What the server answered. */
  response: string;
}

/** The members of an `HttpResponse`, as an error carries it. */
export interface ReceivedResponse {
  /** The HTTP status. */
  readonly status: number;
  /** The response's headers. */
  readonly headers: Headers;
  /** The body's bytes. */
  readonly body: Buffer;
  /** Where the response came from, after any redirects. */
  readonly url: string;
  /** Whether the status is from 200 to 299. */
  readonly ok: boolean;
  /** The body as text. */
  text(options?: {
    /** Whether invalid bytes throw, and do not become U+FFFD. */
    fatal?: boolean;
  }): string;
  /** The body as JSON. */
  json<Value = unknown>(): Value;
}
