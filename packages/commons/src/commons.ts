import { brand, sharedState, type Logger } from '@zf/core';
import { BOOLEAN, FUNCTION, hasMethods, TEXT } from '@zf/core/check';
import { CommonsError } from './commons-error';
import type { Listener } from './events/events';
import { MockEntry } from './mocks/entry';
import { createMock } from './mocks/mock';
import { MockRegistry } from './mocks/registry';
import type { Mock } from './mocks/types';
import { aListener, aLogger, checkArgument } from './operation/rules';
import { stateOf, type Host } from './operation/state';
import { readOptions, type CommonsOptions } from './options';
import { BUILT_IN_OPERATIONS, type Operations } from './plugins/built-in';
import { Plugins, type PluginLoader } from './plugins/plugin-loader';

/**
 * Makes operations, and holds their logs, listeners, mocks and plugins. The static methods act on
 * one default instance for the whole process; `new Commons()` shares nothing with it.
 */
export class Commons {
  static {
    brand(this, 'Commons');
  }

  static factory: Commons['factory'] = (name) => shared().factory(name);
  static setVerbose: Commons['setVerbose'] = (verbose) => shared().setVerbose(verbose);
  static addLog: Commons['addLog'] = (log) => shared().addLog(log);
  static removeLog: Commons['removeLog'] = (log) => shared().removeLog(log);
  static addListener: Commons['addListener'] = (listener) => shared().addListener(listener);
  static removeListener: Commons['removeListener'] = (listener) =>
    shared().removeListener(listener);
  static mock: Commons['mock'] = (name, id) => shared().mock(name, id);
  static resetMocks: Commons['resetMocks'] = () => shared().resetMocks();
  static setStrict: Commons['setStrict'] = (strict) => shared().setStrict(strict);
  static scope: Commons['scope'] = (callback) => shared().scope(callback);
  static register: Commons['register'] = (name, type) => shared().register(name, type);
  static getPluginLoader: Commons['getPluginLoader'] = () => shared().getPluginLoader();

  readonly #plugins = new Plugins();
  readonly #host: Host;

  constructor(options: CommonsOptions = {}) {
    this.#host = {
      options: readOptions(options),
      logs: new Map(),
      listeners: new Set(),
      mocks: new MockRegistry(),
      factory: (name) => this.factory(name),
    };
    for (const [name, type] of Object.entries(BUILT_IN_OPERATIONS)) {
      this.register(name as keyof Operations, type);
    }
  }

  /** A new operation of this name, to be configured and executed. */
  factory<Name extends keyof Operations>(name: Name): Operations[Name] {
    const operation = new (this.#plugins.load(name))();
    if (!hasMethods(operation, 'run')) {
      throw new CommonsError('INVALID_PLUGIN', `${name} has no run method`, { operation: name });
    }
    stateOf(operation).origin = { name, host: this.#host };
    return operation;
  }

  /** Whether operations are written to the logs, unless their own `setVerbose` says otherwise. */
  setVerbose(verbose: boolean): this {
    checkArgument('verbose', verbose, BOOLEAN);
    this.#host.options = { ...this.#host.options, verbose };
    return this;
  }

  addLog(log: Logger): this {
    checkArgument('log', log, aLogger);
    this.#host.logs.set(log, true);
    return this;
  }

  removeLog(log: Logger): this {
    // A log that was never added may be the `logger` option, which has to be switched off.
    if (!this.#host.logs.delete(log)) this.#host.logs.set(log, false);
    return this;
  }

  addListener(listener: Listener): this {
    checkArgument('listener', listener, aListener);
    this.#host.listeners.add(listener);
    return this;
  }

  removeListener(listener: Listener): this {
    this.#host.listeners.delete(listener);
    return this;
  }

  /**
   * Covers the operations of this name that have this `setId`, or all of them when there is no id.
   * They still do their real work until the mock is told otherwise. The latest mock wins.
   */
  mock<Name extends keyof Operations>(name: Name, id?: string): Mock<Name> {
    if (id !== undefined) checkArgument('id', id, TEXT);
    const entry = new MockEntry(name, id ?? null, this.factory(name));
    return createMock(entry, this.#host.mocks.add(entry)) as Mock<Name>;
  }

  /** Takes away the mocks of the current scope. Strict mode stays as it is. */
  resetMocks(): this {
    this.#host.mocks.reset();
    return this;
  }

  /** Whether an operation that no mock covers is refused. */
  setStrict(strict: boolean): this {
    checkArgument('strict', strict, BOOLEAN);
    this.#host.mocks.setStrict(strict);
    return this;
  }

  /** Keeps the mocks and strict mode that `callback` sets to it, and to whatever it starts. */
  scope<T>(callback: () => T): T {
    checkArgument('callback', callback, FUNCTION);
    return this.#host.mocks.scope(callback);
  }

  /** Adds an operation, or replaces the one of this name. */
  register<Name extends keyof Operations>(name: Name, type: new () => Operations[Name]): this {
    this.#plugins.register(name, type);
    return this;
  }

  getPluginLoader(): PluginLoader {
    return this.#plugins;
  }
}

function shared(): Commons {
  return sharedState('commons/default/v1', () => new Commons());
}
