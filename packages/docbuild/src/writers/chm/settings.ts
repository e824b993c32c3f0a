import type { ChmConfig } from '../../project/config';
import type { Project } from '../../project/types';
import { TOOL_TIMEOUT } from '../../support/run-tool';
import * as is from '../../support/shape';

const shape = is.record<ChmConfig>({ timeout: is.wholeNumber(1, 2 ** 31 - 1) });

export function readChmSettings({ config: { chm = {} } }: Project): Required<ChmConfig> {
  shape(chm, 'chm');
  return { timeout: chm.timeout ?? TOOL_TIMEOUT };
}
