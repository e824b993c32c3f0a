import path from 'node:path';
import { DocbuildError, type DocbuildErrorCode } from './docbuild-error';

/** A line of a source file, never of a merged document. */
export interface Place {
  /** An absolute path. */
  file: string;
  line: number;
  column?: number;
}

/** Something wrong in the sources. A build prints those that it can get past as warnings. */
export interface Problem extends Place {
  /** A stable name in kebab case, such as `broken-link`. */
  rule: string;
  /** Without the place. */
  message: string;
}

/** A path as a person in the working folder would type it. */
export function displayPath(file: string): string {
  const relative = path.relative(process.cwd(), file);
  return relative.startsWith('..') ? file : relative || '.';
}

export function describePlace({ file, line, column }: Place): string {
  return `${displayPath(file)}:${line}${column ? `:${column}` : ''}`;
}

export function errorAt(
  code: DocbuildErrorCode,
  place: Place,
  message: string,
  details?: Pick<DocbuildError, 'option' | 'limit' | 'actual' | 'cause'>,
): DocbuildError {
  const { file, line, column } = place;
  return new DocbuildError(code, `${describePlace(place)}: ${message}`, {
    file,
    line,
    ...(column ? { column } : {}),
    ...details,
  });
}
