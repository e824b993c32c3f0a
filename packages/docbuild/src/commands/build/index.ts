export { BUILD_OPTIONS, withDefaults } from './options';
export { Pipeline } from './pipeline';
export type { BuildOptions } from './types';
