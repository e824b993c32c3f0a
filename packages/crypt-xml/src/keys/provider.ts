import { types } from 'node:util';
import { CryptXmlError, hasCode, throwIfAborted } from '../support/error';
import type { ProviderKey } from './import';
import type { KeyProviderContext } from './types';

/** Calls a user's provider, and stops waiting for it when the signal is aborted. */
export async function callProvider(
  { name, provider }: ProviderKey,
  method: 'wrap' | 'unwrap',
  input: Uint8Array,
  context: KeyProviderContext,
): Promise<Buffer> {
  const { signal } = context;
  const failure = (problem: string, cause?: unknown): CryptXmlError =>
    new CryptXmlError('PROVIDER_FAILED', `needs the provider ${name}, whose ${method} ${problem}`, {
      cause,
    });

  throwIfAborted(signal);
  let stopWaiting!: () => void;
  const aborted = new Promise<void>((resolve) => (stopWaiting = resolve));
  signal?.addEventListener('abort', stopWaiting);
  let result;
  try {
    // It gets a copy, as a careful provider wipes what it was given.
    result = await Promise.race([provider[method]!(Buffer.from(input), context), aborted]);
  } catch (cause) {
    throwIfAborted(signal);
    // A provider's own message may hold anything, and this package's are safe to repeat.
    throw failure(hasCode(cause, 'PROVIDER_FAILED') ? cause.message : 'failed', cause);
  } finally {
    signal?.removeEventListener('abort', stopWaiting);
  }
  throwIfAborted(signal);
  if (!types.isUint8Array(result) || result.length === 0) throw failure('returned no bytes');
  return Buffer.from(result);
}
