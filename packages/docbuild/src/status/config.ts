import * as is from '../project/shape';
import type { Project } from '../project/types';

/** The `status` section of a config file. */
export interface StatusConfig {
  /** Files that nobody is to translate, as patterns within a language's folder. */
  ignore?: string[];
}

const shape = is.record<StatusConfig>({ ignore: is.listOf(is.text) });

export function readStatusConfig({ config: { status = {} } }: Project): Required<StatusConfig> {
  shape(status, 'status');
  return { ignore: status.ignore ?? [] };
}
