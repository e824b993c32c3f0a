import type { Ending } from './runner';
import type { ReturnSubjects } from './types';

export interface Outcome {
  stdout: { bytes: Buffer };
  stderr: { bytes: Buffer };
  /** The last stage that failed, or else that was stopped. */
  ending?: Ending;
  durationMs: number;
}

/** For each return subject, how to get it from the outcome. */
export const SUBJECTS: { [Name in keyof ReturnSubjects]: (from: Outcome) => ReturnSubjects[Name] } =
  {
    stdout: ({ stdout }) => stdout.bytes.toString(),
    bytes: ({ stdout }) => stdout.bytes,
    stderr: ({ stderr }) => stderr.bytes.toString(),
    exitCode: ({ ending }) => ending?.exitCode ?? 0,
    duration: ({ durationMs }) => durationMs / 1000,
    all: (outcome) => ({
      stdout: SUBJECTS.stdout(outcome),
      stderr: SUBJECTS.stderr(outcome),
      exitCode: SUBJECTS.exitCode(outcome),
      signal: outcome.ending?.signal ?? null,
      durationMs: outcome.durationMs,
    }),
  };
