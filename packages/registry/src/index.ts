export type { RegistryOptions } from './options';
export { Registry, type EntryCount, type EntryKind } from './registry';
export { RegistryError, type RegistryErrorCode } from './registry-error';
export type { RegistryView } from './schema';
