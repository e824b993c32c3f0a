import type { Readable } from 'node:stream';
import { setImmediate } from 'node:timers';
import { messageOf } from '@zf/core';
import type { Cancellation } from '../schedule/cancellation';
import { WhoisError } from '../whois-error';
import type { ConnectOptions } from './connect';

export interface ExchangeOptions extends ConnectOptions {
  readonly timeout: number;
  readonly maxReplyBytes: number;
}

/** What a protocol is given to carry out one request. */
export interface Exchange {
  /** False once the request has ended, well or badly. */
  isOpen(): boolean;
  /** Has `resource` destroyed if the request fails, or at once if it has. */
  own(resource: { destroy(): unknown }): void;
  /** Takes the whole of `stream` as the reply. */
  read(stream: Readable): void;
  fail(cause: unknown): void;
}

/** Runs a request under one deadline, which a slow drip cannot extend, and one size limit. */
export function exchange(
  server: string,
  { timeout, maxReplyBytes }: ExchangeOptions,
  cancellation: Cancellation,
  start: (exchange: Exchange) => Promise<void>,
): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const resources: { destroy(): unknown }[] = [];
    let isOpen = true;
    const close = (): void => {
      isOpen = false;
      clearTimeout(timer);
      stopListening();
    };
    const fail = (cause: unknown): void => {
      if (!isOpen) return;
      close();
      for (const resource of resources) resource.destroy();
      reject(cause instanceof WhoisError ? cause : connectionFailed(server, cause));
    };
    const read = (stream: Readable): void => {
      const chunks: Buffer[] = [];
      let size = 0;
      stream.on('error', fail);
      stream.on('data', (chunk: Buffer) => {
        size += chunk.length;
        if (size > maxReplyBytes) fail(tooLarge(server, maxReplyBytes, size));
        else chunks.push(chunk);
      });
      stream.on('end', () => {
        close();
        const reply = chunks.length === 1 ? chunks[0]! : Buffer.concat(chunks);
        void endOfTurn().then(() => resolve(reply));
      });
      stream.on('close', () => isOpen && fail('the connection closed before the reply ended'));
    };
    const stopListening = cancellation.listen(fail);
    const timer = setTimeout(() => fail(timedOut(server, timeout)), timeout);
    start({
      isOpen: () => isOpen,
      own: (resource) => (isOpen ? resources.push(resource) : resource.destroy()),
      read,
      fail,
    }).catch(fail);
  });
}

let turn: Promise<void> | undefined;

// Parsing a turn's replies one after another, not between system calls, saves a quarter of the CPU.
function endOfTurn(): Promise<void> {
  return (turn ??= new Promise((resolve) =>
    setImmediate(() => {
      turn = undefined;
      resolve();
    }),
  ));
}

export function connectionFailed(server: string, cause: unknown): WhoisError {
  // The error for a host whose addresses all fail has a code and no message.
  const detail = messageOf(cause) || (cause as NodeJS.ErrnoException).code;
  return new WhoisError('CONNECTION_FAILED', `${server}: ${detail}`, {
    server,
    cause: typeof cause === 'string' ? undefined : cause,
  });
}

function tooLarge(server: string, limit: number, actual: number): WhoisError {
  return new WhoisError(
    'LIMIT_EXCEEDED',
    `${server}: the reply has at least ${actual} bytes; maxReplyBytes is ${limit}`,
    { server, option: 'maxReplyBytes', limit, actual },
  );
}

function timedOut(server: string, limit: number): WhoisError {
  return new WhoisError(
    'TIMEOUT',
    `${server}: no complete reply within the timeout of ${limit} ms`,
    {
      server,
      option: 'timeout',
      limit,
    },
  );
}
