import { Reporter, type Observers } from '../events/reporter';
import { Subject } from '../events/subject';
import { withDefaults, type ResolvedOptions } from '../options/options';
import { CommonsError } from '../support/commons-error';
import { checkOperation } from './check';
import { INTERNALS, type Internals, type RunContext } from './context';
import { withDeadline } from './deadline';
import { toFailure } from './failure';
import { origins, type Host } from './host';
import { modeScope, type Coverage, type Handling } from './interception';
import { observersOf } from './observers';
import { stateOf, type Hooks, type OperationState } from './state';
import { traitsOf } from './traits';

/** An execution whose settings have been checked. */
interface Execution {
  operation: Hooks;
  state: OperationState;
  name: string;
  id: string | null;
  host: Host;
  options: ResolvedOptions;
  coverage: Coverage | undefined;
  observers: Observers | undefined;
}

/** Runs an operation, or what stands in for it. `session` reaches its `run` through the context. */
export async function execute(target: object, session?: unknown): Promise<unknown> {
  const execution = prepare(target as Hooks);
  const { operation, state, name, id, host, options, observers } = execution;
  const { common, settings } = state;
  // Searching for credentials takes time, so it waits until there is something to show.
  let subject: Subject | undefined;
  const getSubject = (): Subject => (subject ??= subjectOf(execution));
  const handling = handlingOf(execution, getSubject);
  const reporter = observers && new Reporter(observers, getSubject(), handling !== undefined);
  try {
    if (!handling && host.mocks.isStrict()) throw notMocked(name, id);
    const { replacement, remote, isDryRun = false, resolved = () => {} } = handling ?? {};
    const stopTimeout = Math.max(
      operation.stopTimeout,
      traitsOf(operation)?.stopTimeout?.(settings) ?? 0,
    );
    const deadline = {
      timeout: common.timeout ?? options.timeout ?? operation.defaultTimeout,
      signal: common.signal,
      stopTimeout: replacement ? 0 : stopTimeout,
    };
    const internals: Internals = {
      remote: remote && {
        isReal: remote.isReal,
        exchange: (request, real) => remote.exchange(request, real, getSubject()),
      },
      hasListeners: (observers?.listeners.length ?? 0) > 0,
      isDryRun,
      session,
      resolved,
    };
    reporter?.start();
    const result = await withDeadline(deadline, (signal) => {
      const context = contextOf(execution, reporter, signal, internals);
      return replacement ? replacement(context) : operation.run(settings, context);
    });
    handling?.succeeded?.();
    reporter?.succeed();
    return result;
  } catch (thrown) {
    const failure = toFailure(thrown, getSubject());
    reporter?.fail(failure);
    throw handling?.isOwnError?.(thrown) ? thrown : failure;
  }
}

/** Lays the mocks over the settings and checks them. A refusal is a failure that had no start. */
function prepare(operation: Hooks): Execution {
  const own = stateOf(operation);
  const origin = origins().get(operation);
  if (!origin) {
    const message = `${operation.constructor.name} was made with new; register it, and call factory()`;
    throw new CommonsError('INVALID_PLUGIN', message);
  }
  const { name, host } = origin;
  const id = typeof own.common.id === 'string' ? own.common.id : null;
  let coverage: Coverage | undefined;
  let observers: Observers | undefined;
  try {
    const options = withDefaults(host.options);
    coverage = host.mocks.cover(operation, name, id, options);
    const state = coverage?.state ?? { ...own };
    observers = observersOf(host, state.common, options);
    checkOperation(operation, state);
    return { operation, state, name, id, host, options, coverage, observers };
  } catch (thrown) {
    const namedSecrets = own.common.secrets.filter((secret) => typeof secret === 'string');
    const subject = new Subject(name, id, { namedSecrets });
    const failure = toFailure(thrown, subject);
    if (observers) new Reporter(observers, subject, coverage !== undefined).fail(failure);
    throw failure;
  }
}

/** What the mocks, and then each mode, make of the call. Undefined when none of them takes it. */
function handlingOf(
  { operation, state, options, coverage }: Execution,
  getSubject: () => Subject,
): Handling | undefined {
  const modes = modeScope().getStore();
  if (!coverage && !modes) return undefined;
  const call = { operation, state, options, subject: getSubject() };
  let handling = coverage?.handle(call);
  for (const mode of modes ?? []) handling = mode(call, handling ?? {}) ?? handling;
  return handling;
}

function subjectOf({ operation, name, id, state, options }: Execution): Subject {
  return new Subject(name, id, {
    details: operation.describe(state.settings),
    namedSecrets: state.common.secrets,
    inferredSecrets: operation.secrets(state.settings, options),
  });
}

function contextOf(
  { host, options }: Execution,
  reporter: Reporter | undefined,
  signal: AbortSignal | undefined,
  internals: Internals,
): RunContext & { [INTERNALS]: Internals } {
  return {
    signal,
    options,
    changed: (action, target) => reporter?.changed(action, target),
    notify: (notice) => reporter?.notify(notice),
    factory(name: string) {
      const nested = host.factory(name);
      nested.setSignal(signal);
      return nested;
    },
    [INTERNALS]: internals,
  };
}

function notMocked(name: string, id: string | null): CommonsError {
  const target = id === null ? `'${name}'` : `'${name}', '${id}'`;
  return new CommonsError('NOT_MOCKED', `refused in strict mode; add mock(${target})`);
}
