import { sharedState, type Logger } from '@zf/core';
import type { Listener } from '../events/events';
import type { CommonsOptions } from '../options/options';
import type { Mocks } from './interception';

/** The part of a `Commons` instance that its operations see. */
export interface Host {
  options: CommonsOptions;
  readonly logs: Map<Logger, boolean>;
  readonly listeners: Set<Listener>;
  readonly mocks: Mocks;
  readonly factory: (name: string) => { setSignal(signal: AbortSignal | undefined): unknown };
}

/** The instance that made an operation, and the name that it was asked for. */
interface Origin {
  name: string;
  host: Host;
}

let known: WeakMap<object, Origin> | undefined;

/** The origin of each operation that `factory` has made. */
export function origins(): WeakMap<object, Origin> {
  return (known ??= sharedState('commons/origins/v1', () => new WeakMap<object, Origin>()));
}
