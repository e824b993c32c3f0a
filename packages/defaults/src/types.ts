import type { ComponentOptions, SharedOptions } from '@zf/core';

/** Options of which any part, at any depth, may be left out. */
export type DeepPartial<T> = T extends readonly unknown[] | ((...args: never[]) => unknown)
  ? T
  : T extends object
    ? { [Key in keyof T]?: DeepPartial<T[Key]> }
    : T;

// `string & {}` accepts any name while editors still suggest the declared ones.
export type ComponentName = keyof ComponentOptions | (string & {});
export type SharedKey = keyof SharedOptions | (string & {});

/** A component's options where they are declared, and `Otherwise` where they are not. */
export type OptionsOf<Name, Otherwise = object> = Name extends keyof ComponentOptions
  ? DeepPartial<ComponentOptions[Name]>
  : Otherwise;

export type SharedValue<Key> = Key extends keyof SharedOptions ? SharedOptions[Key] : unknown;

/** Any number of defaults in one plain object. */
export interface DefaultsData {
  shared?: Partial<SharedOptions> & Record<string, unknown>;
  components?: { [Name in keyof ComponentOptions]?: OptionsOf<Name> } & Record<
    string,
    object | undefined
  >;
}

/** Anything that takes its options through `setOptions`. */
export interface Configurable<Options extends object = Record<string, unknown>> {
  setOptions(options: Options): unknown;
}
