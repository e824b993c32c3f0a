import type { Content } from '../content/content';

/** Stands in for a variable passed by reference: the output is put in `value`. */
export interface OutputVariable {
  value?: string;
}

export interface ExecResult {
  stdout: string;
  stderr: string;
  /** That of the last stage that failed, else 0. Death by a signal counts as 128 plus its number. */
  exitCode: number;
  /** The signal that ended that stage. */
  signal: string | null;
  durationMs: number;
}

/** What `execute` gives, by the return subject. */
export interface ReturnSubjects {
  stdout: string;
  /** Standard output, undecoded. */
  bytes: Buffer;
  stderr: string;
  exitCode: number;
  /** In seconds. */
  duration: number;
  all: ExecResult;
}

export interface ExecSettings {
  pattern?: string;
  /** The names given to `useCommand`, the current one last. */
  commands?: string[];
  /** By the command's name. */
  args?: Record<string, string[]>;
  programs?: Record<string, string>;
  cwd?: string;
  env?: Record<string, string | undefined>;
  inheritEnv?: boolean;
  stdin?: Content;
  stdoutFile?: string;
  stdoutAppend?: boolean;
  stdoutVariable?: OutputVariable;
  stderrFile?: string;
  stderrAppend?: boolean;
  stderrVariable?: OutputVariable;
  maxOutputBytes?: number;
  returnSubject?: keyof ReturnSubjects;
  failOnNonZero?: boolean;
}

/** A program and its arguments. */
export type Argv = [program: string, ...args: string[]];
