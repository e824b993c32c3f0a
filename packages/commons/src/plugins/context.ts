import type { RunContext } from '../operation/context';
import type { Operations } from './built-in';

/** What an operation's `run` is given beside its settings. */
export interface OperationContext extends RunContext {
  /** Makes an operation of the same `Commons` instance, which stops when this one does. */
  factory<Name extends keyof Operations>(name: Name): Operations[Name];
}
