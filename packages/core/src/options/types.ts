/** What the packages log to. `console` and pino both satisfy it. */
export interface Logger {
  debug(message: string): void;
  info(message: string): void;
  warn(message: string): void;
  error(message: string): void;
}

/** A store with the shape of Keyv. `ttl` is in milliseconds. */
export interface CacheStore {
  get(key: string): unknown;
  set(key: string, value: string, ttl?: number): unknown;
  delete(key: string): unknown;
}

/** The options that every component is offered. Add your own by declaration merging. */
export interface SharedOptions {
  locale: string;
  logger: Logger;
  /** An i18next instance. */
  translator: object;
  cache: CacheStore;
}

/** Each component's options, by its name. Packages add theirs by declaration merging. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface ComponentOptions {}

export type OptionValues = Record<string, unknown>;

/** One set of published defaults. */
export interface DefaultsLayer {
  shared: OptionValues;
  components: Map<string, OptionValues>;
}
