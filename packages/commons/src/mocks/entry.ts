import type { OperationContext } from '../operation/context';
import {
  override,
  stateOf,
  type Hooks,
  type OperationState,
  type Values,
} from '../operation/state';
import type { MockCall } from './types';

export type Behaviour = (
  call: MockCall<Values>,
  context: OperationContext,
  operation: Hooks,
) => unknown;

type Setter = (...args: unknown[]) => unknown;

/** What one mock does to the operations that it covers, and what it has seen of them. */
export class MockEntry {
  /** What happens in place of the real work. Without it, the real work is done. */
  behaviour?: Behaviour;
  readonly calls: MockCall<Values>[] = [];
  /** What the test's own code threw, and so must reach the test unwrapped. */
  readonly thrown = new Set<unknown>();
  readonly #replays: [setter: string, args: unknown[]][] = [];

  /** `template` is an operation that is never executed: it only collects the overrides. */
  constructor(
    readonly name: string,
    readonly id: string | null,
    readonly template: object,
  ) {}

  covers(name: string, id: string | null): boolean {
    return this.name === name && (this.id === null || this.id === id);
  }

  callSetter(setter: string, args: unknown[]): void {
    const state = stateOf(this.template);
    const { common, settings } = state;
    invoke(this.template, setter, args);
    // A setter that keeps its value in a field of its own can only be repeated on the operation.
    if (state.common === common && state.settings === settings) this.#replays.push([setter, args]);
  }

  applyTo(operation: object): OperationState {
    for (const [setter, args] of this.#replays) invoke(operation, setter, args);
    return override(stateOf(operation), stateOf(this.template));
  }

  /** Runs the test's own code in place of the real work. */
  replaceWith(replacement: (call: MockCall<Values>, context: OperationContext) => unknown): void {
    this.behaviour = async (call, context) => {
      try {
        return await replacement(call, context);
      } catch (error) {
        if (!context.signal?.aborted) this.thrown.add(error);
        throw error;
      }
    };
  }
}

function invoke(operation: object, setter: string, args: unknown[]): void {
  (Reflect.get(operation, setter) as Setter).apply(operation, args);
}
