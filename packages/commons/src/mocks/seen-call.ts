import type { Subject } from '../events/subject';
import type { Hooks, OperationState, Values } from '../operation/state';
import { traitsOf } from '../operation/traits';
import type { ResolvedOptions } from '../options/options';
import type { MockCall } from './types';

/** A call as filters see it. */
export interface SeenCall {
  readonly call: MockCall<Values>;
  readonly subject: Subject;
  /** For each name, the values that a filter may match beside the setting itself. */
  readonly aliases: Record<string, readonly unknown[]>;
}

/** `options` are left out for settings that have not passed their check, of which nothing can be derived. */
export function seeCall(
  operation: Hooks,
  { common, settings: own }: OperationState,
  subject: Subject,
  options?: ResolvedOptions,
): SeenCall {
  const traits = traitsOf(operation);
  const timeout = common.timeout ?? options?.timeout ?? operation.defaultTimeout;
  // A custom operation's setter may keep its value in a field.
  const defaults = { ...operation, ...(options && traits?.effective?.(own, options)) };
  const settings = { ...own };
  for (const [name, value] of Object.entries(defaults)) {
    if (settings[name] === undefined && value !== undefined)
      Object.defineProperty(settings, name, { value, enumerable: false });
  }
  return {
    call: { name: subject.name, id: subject.id, settings, details: subject.details },
    subject,
    aliases: {
      ...(!traits &&
        Object.fromEntries(
          Object.entries(subject.details).map(([name, value]) => [name, [value]]),
        )),
      ...(!('id' in settings) && { id: [subject.id] }),
      ...(!('timeout' in settings) && { timeout: [timeout] }),
      ...(options && traits?.aliases?.(own, options)),
    },
  };
}
