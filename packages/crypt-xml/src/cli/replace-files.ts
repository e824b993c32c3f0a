import { mkdirSync, realpathSync, rmdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { setTimeout } from 'node:timers/promises';
import { messageOf } from '@zf/core';
import { onExit, writeFileAtomic } from '@zf/core/node';
import { CryptXmlError } from '../support/error';
import { trappingSignals } from './child';

export interface Replacement {
  file: string;
  /** What the file held when it was read. */
  before: Buffer;
  after: string | Uint8Array;
}

const LOCK_TRIES = 200;
const LOCK_PAUSE = 50;

/**
 * Replaces all of the files or none. It refuses if one has changed since it was read, and a signal
 * waits until the files are consistent.
 */
export async function replaceFiles(replacements: Replacement[]): Promise<void> {
  const unlocks = [];
  let signal: NodeJS.Signals | undefined;
  try {
    for (const file of new Set(replacements.map((one) => realpathSync(one.file))))
      unlocks.push(await lock(file));
    for (const { file, before } of replacements) {
      if (before.equals(await readFile(file))) continue;
      const subject = replacements.length === 1 ? 'the file' : file;
      throw new CryptXmlError('ABORTED', `${subject} was changed by something else meanwhile`);
    }
    await trappingSignals(
      (received) => (signal = received),
      () => writeAll(replacements),
    );
  } finally {
    for (const unlock of unlocks) unlock();
  }
  if (signal) process.kill(process.pid, signal);
}

async function writeAll(replacements: Replacement[]): Promise<void> {
  const written = [];
  try {
    for (const replacement of replacements) {
      await writeFileAtomic(replacement.file, replacement.after);
      written.push(replacement);
    }
  } catch (error) {
    for (const { file, before } of written) await writeFileAtomic(file, before);
    throw error;
  }
}

/** Keeps another run of this command from writing between the comparison and the replacement. */
async function lock(file: string): Promise<() => void> {
  const folder = `${file}.zf-lock`;
  for (let tries = 1; ; tries++) {
    try {
      mkdirSync(folder);
      const release = onExit(() => rmdirSync(folder));
      return () => {
        release();
        rmdirSync(folder);
      };
    } catch (cause) {
      if ((cause as NodeJS.ErrnoException).code !== 'EEXIST') {
        throw new CryptXmlError(
          'INVALID_ARGUMENT',
          `${file} cannot be replaced: ${messageOf(cause)}`,
          { cause },
        );
      }
      if (tries === LOCK_TRIES)
        throw new CryptXmlError(
          'TIMEOUT',
          `another command is writing the file; if none is, delete ${folder}`,
        );
      await setTimeout(LOCK_PAUSE);
    }
  }
}
