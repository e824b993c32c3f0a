import { displayPath } from '../../support/errors/diagnostic';
import { DocbuildError } from '../../support/errors/docbuild-error';

export function fileError(action: 'read' | 'write', file: string, cause: unknown): DocbuildError {
  const { code, message } = cause as NodeJS.ErrnoException;
  return code === 'ENOENT' && action === 'read'
    ? new DocbuildError('MISSING_FILE', `${displayPath(file)} does not exist`, { file, cause })
    : new DocbuildError('FILE_FAILED', `cannot ${action} ${displayPath(file)}: ${message}`, {
        file,
        cause,
      });
}
