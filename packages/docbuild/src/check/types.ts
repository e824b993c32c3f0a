import type { Finding } from '../findings/finding';
import type { TargetOptions } from '../findings/targets';

/** The `check` section of the config file. */
export interface CheckConfig {
  /** A DTD, or a RELAX NG schema if it ends in `.rng`. False leaves validity unchecked. */
  schema?: string | false;
  /** XML catalogs to ask before the system's. */
  catalogs?: string[];
}

export interface CheckOptions extends TargetOptions, Pick<CheckConfig, 'schema'> {
  /** False keeps the result of a whole manual's check from being saved for `status`. */
  record?: boolean;
}

export interface CheckResult {
  findings: Finding[];
  /** How many files were checked. */
  fileCount: number;
  /** The DTD or schema that was used. Null means that validity was not checked. */
  schema: string | null;
  /** What could not be checked, and why. */
  warnings: string[];
}
