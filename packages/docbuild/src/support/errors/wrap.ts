import { DocbuildError } from './docbuild-error';

export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw aborted(signal);
}

/** Gives an abort or a system error as our own. Anything else is ours already, or a bug. */
export function asDocbuildError(error: unknown, signal?: AbortSignal): unknown {
  if (error instanceof DocbuildError) return error;
  if (signal?.aborted) return aborted(signal);
  const { syscall, message, path: file } = Object(error) as NodeJS.ErrnoException;
  return syscall === undefined
    ? error
    : new DocbuildError('FILE_FAILED', message, { file, cause: error });
}

function aborted(signal: AbortSignal): DocbuildError {
  return new DocbuildError('ABORTED', 'the work was stopped', { cause: signal.reason });
}
