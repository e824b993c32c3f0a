import type { StatusConfig } from '../project/config';
import type { Project } from '../project/types';
import * as is from '../support/shape';

const shape = is.record<StatusConfig>({ ignore: is.listOf(is.text) });

export function readStatusConfig({ config: { status = {} } }: Project): Required<StatusConfig> {
  shape(status, 'status');
  return { ignore: status.ignore ?? [] };
}
