import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll } from '@jest/globals';
import { Reader, type IoError, type IoOptions } from '../src/index';

export const hex = (bytes: Uint8Array) => Buffer.from(bytes).toString('hex');

export const fromHex = (digits: string) => Buffer.from(digits.replaceAll(' ', ''), 'hex');

export const readerOf = (digits: string, options?: IoOptions) =>
  new Reader(fromHex(digits), options);

/** The error that `act` throws. */
export function failure(act: () => unknown): IoError {
  try {
    act();
  } catch (error) {
    return error as IoError;
  }
  throw new Error('nothing was thrown');
}

/** Gives new paths in a folder that goes when the test file ends, with content if there is any. */
export function scratchFiles() {
  const folder = mkdtempSync(path.join(tmpdir(), 'zf-io-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  let count = 0;
  return (content?: Uint8Array | string) => {
    const file = path.join(folder, `${count++}.bin`);
    if (content !== undefined) writeFileSync(file, content);
    return file;
  };
}

export async function collect<T>(items: AsyncIterable<T>): Promise<T[]> {
  const all: T[] = [];
  for await (const item of items) all.push(item);
  return all;
}
