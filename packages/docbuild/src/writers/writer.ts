import type { Inline, Listing, Manual } from '../model/types';
import type { Project } from '../project/types';
import type { Diagnostic } from '../support/errors/diagnostic';
import type { Output } from '../support/output/output';

export interface WriteContext {
  manual: Manual;
  project: Project;
  output: Output;
  /** `SOURCE_DATE_EPOCH`, or now. */
  date: Date;
  /** A listing's content, with its text cut into `token` nodes where the language is known. */
  highlight(listing: Listing): Inline[];
  warn(problem: Diagnostic): void;
  progress(text: string): void;
  signal?: AbortSignal;
}

/**
 * Puts one format's files into `output`, and gives the name of the one to open. Where it throws
 * `MISSING_DEPENDENCY` or `COMMAND_FAILED`, the files so far are kept, and the message says where.
 */
export type Writer = (context: WriteContext) => Promise<string>;
