import type { CheckConfig } from '../../project/config';
import type { TargetOptions } from '../../project/targets';
import type { Diagnostic } from '../../support/errors/diagnostic';

export interface CheckOptions extends TargetOptions, Pick<CheckConfig, 'schema'> {
  /** False keeps the result of a whole manual's check from being saved for `status`. */
  record?: boolean;
}

export interface CheckResult {
  findings: Diagnostic[];
  /** How many files were checked. */
  fileCount: number;
  /** The DTD or schema that was used. Null means that validity was not checked. */
  schema: string | null;
  /** What could not be checked, and why. */
  warnings: string[];
}
