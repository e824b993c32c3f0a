export { Registry, type EntryCount, type EntryKind, type RegistryOptions } from './registry';
export { RegistryError, type RegistryErrorCode } from './registry-error';
export type { RegistryView } from './schema';
