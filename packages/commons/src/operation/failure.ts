import { messageOf, TextError } from '@zf/core';
import { CommonsError, systemCodeOf, type ErrorFields } from '../commons-error';
import type { Subject } from '../events/subject';
import { withoutUndefined } from './without-undefined';

const STDERR_CHARACTERS = 2000;
const STDERR_LINES_IN_MESSAGE = 5;

/** The error that the caller sees: what was thrown, with the operation named and no credentials. */
export function toFailure(thrown: unknown, subject: Subject): CommonsError {
  const error = classify(thrown);
  const { code, ...own } = error as ErrorFields & Pick<CommonsError, 'code'>;
  const { path, destination, command, url } = subject.details;
  // An error that already names an operation came from one that this operation ran.
  const isNested = own.operation !== undefined;
  // Cut only after hiding, as half a credential would not be recognised.
  const stderr = own.stderr && subject.hide(own.stderr).slice(-STDERR_CHARACTERS);
  const lastLines = stderr?.trim().split('\n').slice(-STDERR_LINES_IN_MESSAGE).join('\n');
  const reason = subject.hide(error.message) + (lastLines && !isNested ? `\n${lastLines}` : '');

  const failure = new CommonsError(code, `${subject.label}: ${reason}`, {
    ...withoutUndefined({ path, destination, command, url }),
    ...withoutUndefined({ ...own, stderr }),
    operation: subject.name,
    id: subject.id,
    cause: withoutSecrets(isNested ? error : error.cause, subject),
  });
  return error.response
    ? Object.defineProperty(failure, 'response', { value: error.response })
    : failure;
}

/** A cause that repeats a credential, as a server's answer may, gives way to one that does not. */
function withoutSecrets(cause: unknown, subject: Subject): unknown {
  if (typeof cause !== 'object' || cause === null) return cause;
  const texts = [
    messageOf(cause),
    ...Object.values(cause).filter((value) => typeof value === 'string'),
  ];
  const isClean = texts.every((text) => subject.hideKnown(text) === text);
  return isClean ? cause : new Error(subject.hide(messageOf(cause)));
}

function classify(cause: unknown): CommonsError {
  if (cause instanceof CommonsError) return cause;
  if (cause instanceof TextError) {
    return cause.code === 'UNSUPPORTED_ENCODING'
      ? new CommonsError('INVALID_OPTION', cause.message, { option: 'encoding', cause })
      : new CommonsError('INVALID_TEXT', cause.message, { line: cause.line, cause });
  }
  const systemCode = systemCodeOf(cause);
  const isSystemError = systemCode !== undefined && 'syscall' in (cause as object);
  return new CommonsError(isSystemError ? 'IO_FAILED' : 'OPERATION_FAILED', messageOf(cause), {
    systemCode,
    cause,
  });
}
