import { CommonsError } from '../commons-error';
import { Reporter, type Audience } from '../events/reporter';
import { withDefaults, type ResolvedOptions } from '../options';
import type { OperationContext } from './context';
import { withDeadline } from './deadline';
import { toFailure } from './failure';
import {
  aBoolean,
  aListener,
  aLogger,
  aName,
  aString,
  aTimeout,
  checkOption,
  checkOptions,
  hasMethods,
  invalidOption,
  missingSetting,
  rule,
} from './rules';
import { stateOf, type CommonSettings, type Hooks, type Host, type OperationState } from './state';

const COMMON_RULES = {
  id: aName,
  timeout: aTimeout,
  verbose: aBoolean,
  signal: rule('an AbortSignal', (value) => hasMethods(value, 'addEventListener')),
};

// Hiding a shorter value, such as the 1 of `AUTH=1`, would blot out ordinary text.
const MIN_INFERRED_SECRET_LENGTH = 4;

/** One execution, from finding its mock to its last event. */
export async function execute(operation: Hooks): Promise<unknown> {
  const own = stateOf(operation);
  if (!own.origin) {
    const message = `${operation.constructor.name} was made with new; register it, and call factory()`;
    throw new CommonsError('INVALID_PLUGIN', message);
  }
  const { name, host } = own.origin;
  const id = typeof own.common.id === 'string' ? own.common.id : null;
  const mock = host.mocks.find(name, id);
  const reporter = new Reporter(name, id, mock !== undefined);

  try {
    const { common, settings } = mock?.applyTo(operation) ?? own;
    const options = withDefaults(host.options);
    reporter.audience = audienceOf(host, common, options);
    check(operation, { common, settings });
    const inferred = operation.secrets(settings, options);
    reporter.secrets = [
      ...common.secrets,
      ...inferred.filter((secret) => secret?.length >= MIN_INFERRED_SECRET_LENGTH),
    ];
    reporter.describe(operation.describe(settings));
    if (!mock && host.mocks.isStrict()) throw notMocked(name, id);

    const call = { name, id, settings, details: reporter.details };
    mock?.calls.push(call);
    reporter.emit({ type: 'start' });
    const behaviour = mock?.behaviour;
    const deadline = {
      timeout: common.timeout ?? options.timeout ?? operation.defaultTimeout,
      signal: common.signal,
      stopTimeout: behaviour ? 0 : operation.stopTimeout,
    };
    const result = await withDeadline(deadline, (signal) => {
      const context = contextOf(host, reporter, options, signal);
      return behaviour ? behaviour(call, context, operation) : operation.run(settings, context);
    });
    reporter.succeed();
    return result;
  } catch (thrown) {
    const failure = toFailure(thrown, reporter);
    reporter.fail(failure);
    // A test expects the very error that it gave its mock.
    throw mock?.thrown.has(thrown) ? thrown : failure;
  }
}

function check(
  operation: Hooks,
  { common, settings }: Pick<OperationState, 'common' | 'settings'>,
): void {
  if (common.refusal) throw invalidOption(common.refusal.option, common.refusal.reason);
  checkOptions(common, COMMON_RULES);
  for (const secret of common.secrets) checkOption('secret', secret, aString);
  for (const log of common.logs.keys()) checkOption('log', log, aLogger);
  for (const listener of common.listeners.keys()) checkOption('listener', listener, aListener);
  for (const key of operation.required) {
    if (settings[key] === undefined) throw missingSetting(key);
  }
  operation.validate(settings);
}

function audienceOf(host: Host, common: CommonSettings, options: ResolvedOptions): Audience {
  const defaultLog = options.logger ? [[options.logger, true] as const] : [];
  const factoryListeners = Array.from(host.listeners, (listener) => [listener, true] as const);
  return {
    verbose: common.verbose ?? options.verbose,
    logs: switchedOn([...defaultLog, ...host.logs, ...common.logs]),
    listeners: switchedOn([...factoryListeners, ...common.listeners]),
  };
}

/** The observers whose last mention adds them. */
function switchedOn<Observer>(switches: (readonly [Observer, boolean])[]): Observer[] {
  return [...new Map(switches)].filter(([, isOn]) => isOn).map(([observer]) => observer);
}

function contextOf(
  host: Host,
  reporter: Reporter,
  options: ResolvedOptions,
  signal: AbortSignal | undefined,
): OperationContext {
  return {
    signal,
    options,
    changed: (action, target) => reporter.changed(action, target),
    notify: (notice) => reporter.emit(notice),
    factory(name) {
      const nested = host.factory(name);
      nested.setSignal(signal);
      return nested;
    },
  };
}

function notMocked(name: string, id: string | null): CommonsError {
  const target = id === null ? `'${name}'` : `'${name}', '${id}'`;
  return new CommonsError('NOT_MOCKED', `refused in strict mode; add mock(${target})`);
}
