import { CommonsError } from '../commons-error';
import { Reporter, type Audience } from '../events/reporter';
import { Subject } from '../events/subject';
import type { MockEntry } from '../mocks/entry';
import { withDefaults, type ResolvedOptions } from '../options';
import { audienceOf } from './audience';
import { checkOperation } from './check';
import type { OperationContext } from './context';
import { withDeadline } from './deadline';
import { toFailure } from './failure';
import { stateOf, type Hooks, type Host, type OperationState } from './state';

/** An execution whose settings have been checked. */
interface Execution extends OperationState {
  operation: Hooks;
  name: string;
  id: string | null;
  host: Host;
  options: ResolvedOptions;
  mock: MockEntry | undefined;
  audience: Audience | undefined;
}

export async function execute(operation: Hooks): Promise<unknown> {
  const execution = prepare(operation);
  const { name, id, host, common, settings, options, mock, audience } = execution;
  // Searching for credentials takes time, so it waits until there is something to show.
  const subject = audience || mock ? subjectOf(execution) : undefined;
  const reporter = audience && new Reporter(audience, subject!, mock !== undefined);
  try {
    if (!mock && host.mocks.isStrict()) throw notMocked(name, id);
    const call = { name, id, settings, details: subject?.details ?? {} };
    const behaviour = mock?.behaviour;
    const deadline = {
      timeout: common.timeout ?? options.timeout ?? operation.defaultTimeout,
      signal: common.signal,
      stopTimeout: behaviour ? 0 : operation.stopTimeout,
    };
    mock?.calls.push(call);
    reporter?.start();
    const result = await withDeadline(deadline, (signal) => {
      const context = contextOf(execution, reporter, signal);
      return behaviour ? behaviour(call, context, operation) : operation.run(settings, context);
    });
    reporter?.succeed();
    return result;
  } catch (thrown) {
    const failure = toFailure(thrown, subject ?? subjectOf(execution));
    reporter?.fail(failure);
    // A test expects the very error that it gave its mock.
    throw mock?.thrown.has(thrown) ? thrown : failure;
  }
}

/** Lays the mock over the settings and checks them. A refusal is a failure that had no start. */
function prepare(operation: Hooks): Execution {
  const own = stateOf(operation);
  if (!own.origin) {
    const message = `${operation.constructor.name} was made with new; register it, and call factory()`;
    throw new CommonsError('INVALID_PLUGIN', message);
  }
  const { name, host } = own.origin;
  const id = typeof own.common.id === 'string' ? own.common.id : null;
  const mock = host.mocks.find(name, id);
  let audience: Audience | undefined;
  try {
    const state = mock?.applyTo(operation) ?? own;
    const options = withDefaults(host.options);
    audience = audienceOf(host, state.common, options);
    checkOperation(operation, state);
    return { ...state, operation, name, id, host, options, mock, audience };
  } catch (thrown) {
    const namedSecrets = own.common.secrets.filter((secret) => typeof secret === 'string');
    const subject = new Subject(name, id, { namedSecrets });
    const failure = toFailure(thrown, subject);
    if (audience) new Reporter(audience, subject, mock !== undefined).fail(failure);
    throw failure;
  }
}

function subjectOf({ operation, name, id, common, settings, options }: Execution): Subject {
  return new Subject(name, id, {
    details: operation.describe(settings),
    namedSecrets: common.secrets,
    inferredSecrets: operation.secrets(settings, options),
  });
}

function contextOf(
  { host, options }: Execution,
  reporter: Reporter | undefined,
  signal: AbortSignal | undefined,
): OperationContext {
  return {
    signal,
    options,
    changed: (action, target) => reporter?.changed(action, target),
    notify: (notice) => reporter?.notify(notice),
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
