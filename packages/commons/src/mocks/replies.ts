import { constants } from 'node:os';
import { types } from 'node:util';
import { BOOLEAN, integer, RECORD, type Rules } from '@zf/core/check';
import { HttpResponse } from '../http/response';
import type { Traits } from '../operation/traits';
import { aContent } from '../support/content';
import { checkArgument, checkOptions } from '../support/rules';

type Kind = NonNullable<Traits['remote']>;

const REPLY_RULES: Record<Kind, Rules> = {
  exec: {
    stdout: aContent,
    stderr: aContent,
    exitCode: integer(0),
    signal: ['a signal such as SIGKILL', (name) => Object.hasOwn(constants.signals, String(name))],
    keepRunning: BOOLEAN,
  },
  http: {
    status: integer(200, 999),
    headers: RECORD,
    body: aContent,
    json: ['a value', () => true],
  },
  email: {
    rejected: [
      'an array of addresses',
      (list) => Array.isArray(list) && list.every((item) => typeof item === 'string'),
    ],
  },
};

export function isError(value: unknown): value is Error {
  return value instanceof Error || types.isNativeError(value);
}

/** Makes the function that answers each request with the next of these replies, and then with the last. */
export function replySequence(
  kind: Kind,
  replies: unknown[],
): (request: object) => Promise<unknown> {
  for (const reply of replies) if (typeof reply !== 'function') checkReply(kind, reply);
  let used = 0;
  return async (request) => {
    const next = replies[Math.min(used++, replies.length - 1)] ?? {};
    const reply: unknown = typeof next === 'function' ? await next(request) : next;
    if (isError(reply)) throw reply;
    checkReply(kind, reply);
    return reply;
  };
}

function checkReply(kind: Kind, reply: unknown): void {
  if (isError(reply) || (kind === 'http' && reply instanceof HttpResponse)) return;
  checkArgument('a reply', reply, [
    `an object with ${Object.keys(REPLY_RULES[kind]).join(', ')}`,
    RECORD[1],
  ]);
  checkOptions(reply as object, REPLY_RULES[kind]);
}
