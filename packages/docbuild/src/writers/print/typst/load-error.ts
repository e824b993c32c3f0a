import { messageOf } from '@zf/core';
import { DocbuildError } from '../../../support/errors/docbuild-error';

const PACKAGE = '@myriaddreamin/typst-ts-node-compiler';

/** Explains a failed import of Typst, which may be absent, or present and unable to run here. */
export function typstLoadError(cause: unknown): DocbuildError {
  const isAbsent = isNotFound(cause) && messageOf(cause).includes(`'${PACKAGE}'`);
  const problem = isAbsent
    ? `the pdf format needs Typst; run "npm install ${PACKAGE}", or`
    : `Typst is installed but failed to load (${reasonOf(cause)});`;
  return new DocbuildError('MISSING_DEPENDENCY', `${problem} build pdf-fop instead`, { cause });
}

// Typst's loader tries several files, and lists every failure as the cause of its own error.
function reasonOf(error: unknown): string {
  const attempts = (error as Error | null)?.cause;
  if (!Array.isArray(attempts)) return summarize(error);
  const failure: unknown = attempts.find((attempt) => !isNotFound(attempt));
  return failure
    ? summarize(failure)
    : `its native module for ${process.platform}-${process.arch} is missing, as when node_modules comes from another system`;
}

function summarize(error: unknown): string {
  return messageOf(error).replace(/\s+/g, ' ').trim();
}

function isNotFound(error: unknown): boolean {
  const code = (error as NodeJS.ErrnoException | null)?.code;
  return code === 'MODULE_NOT_FOUND' || code === 'ERR_MODULE_NOT_FOUND';
}
