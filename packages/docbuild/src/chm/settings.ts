import * as is from '../project/shape';
import type { Project } from '../project/types';
import { TOOL_TIMEOUT } from '../tools/run-tool';

/** The `chm` section of a config file. */
export interface ChmConfig {
  /** How many milliseconds the compiler may take. */
  timeout?: number;
}

const shape = is.record<ChmConfig>({ timeout: is.wholeNumber(1, 2 ** 31 - 1) });

export function readChmSettings({ config: { chm = {} } }: Project): Required<ChmConfig> {
  shape(chm, 'chm');
  return { timeout: chm.timeout ?? TOOL_TIMEOUT };
}
