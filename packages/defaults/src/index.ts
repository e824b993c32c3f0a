export {
  DefaultsError,
  type ComponentOptions,
  type DefaultsErrorCode,
  type SharedOptions,
} from '@zf/core';
export { Defaults } from './defaults';
export type { Explanation } from './explain';
export type { Configurable, DefaultsData } from './types';
