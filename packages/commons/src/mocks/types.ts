import type { Details } from '../events/events';
import type { OperationContext } from '../operation/context';
import type { Operation } from '../operation/operation';
import type { Operations, PossibleResults } from '../plugins/built-in';

/** One execution that a mock covered. */
export interface MockCall<Settings = object> {
  readonly name: string;
  readonly id: string | null;
  /** What the setters stored, with the mock's overrides. Nothing is hidden here. */
  readonly settings: Readonly<Settings>;
  readonly details: Details;
}

type Pattern<Value> = Value extends string
  ? Value | RegExp
  : Value extends readonly (infer Item)[]
    ? readonly Pattern<Item>[]
    : Value extends object
      ? { [Key in keyof Value]?: Pattern<Value[Key]> }
      : Value;

/** Settings that a call must have had, or a function that judges the call. */
export type CallFilter<Settings> =
  { [Key in keyof Settings]?: Pattern<Settings[Key]> } | ((call: MockCall<Settings>) => boolean);

export interface MockControls<Result, Settings> {
  /** The executions that this mock covered, oldest first. */
  readonly calls: readonly MockCall<Settings>[];
  /** Does nothing, and gives an empty result. */
  disable(): this;
  returns(result: Result): this;
  /** Gives one result a call, throwing those that are errors. A call past the last one fails. */
  returnsSequence(...results: (Result | Error)[]): this;
  throws(error: Error): this;
  runs(
    replacement: (call: MockCall<Settings>, context: OperationContext) => Result | Promise<Result>,
  ): this;
  assertCalled(filter?: CallFilter<Settings>): this;
  assertCalledTimes(times: number, filter?: CallFilter<Settings>): this;
  assertNotCalled(filter?: CallFilter<Settings>): this;
  /** Takes this mock away. Its calls stay. */
  restore(): void;
}

type SettingsOf<Op> = Op extends Operation<unknown, infer Settings> ? Settings : never;

type ResultOf<Name extends keyof Operations> = Name extends keyof PossibleResults
  ? PossibleResults[Name]
  : Awaited<ReturnType<Operations[Name]['execute']>>;

type SetterName<Op> = {
  [Key in keyof Op]: Op[Key] extends (...args: never) => { execute: unknown } ? Key : never;
}[Exclude<keyof Op, 'setId'>];

/** A mock has its operation's setters, which override just those settings, and its own controls. */
export type Mock<Name extends keyof Operations> = MockControls<
  ResultOf<Name>,
  SettingsOf<Operations[Name]>
> & {
  [Key in SetterName<Operations[Name]>]: Operations[Name][Key] extends (
    ...args: infer Args
  ) => unknown
    ? (...args: Args) => Mock<Name>
    : never;
};
