import { CommonsError, type CommonsErrorCode } from '../commons-error';
import type { Stage } from './stage';

export function exitError(code: CommonsErrorCode, stage: Stage): CommonsError {
  const { argv, child, exitCode, stderrTail: stderr } = stage;
  const signal = child.signalCode ?? undefined;
  const ending = signal ? `was ended by ${signal}` : `exited with code ${exitCode}`;
  return new CommonsError(code, `${argv[0]} ${ending}`, { exitCode, signal, stderr });
}
