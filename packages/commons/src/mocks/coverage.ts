import { Subject } from '../events/subject';
import { checkOperation } from '../operation/check';
import type { Call, Coverage, Handling } from '../operation/interception';
import { override, stateOf, type Hooks } from '../operation/state';
import type { ResolvedOptions } from '../options/options';
import type { OperationContext } from '../plugins/context';
import type { MockEntry } from './entry';
import { accepts } from './filter';
import { seeCall, type SeenCall } from './seen-call';

/** The part that each matching mock has in one call. */
interface Roles {
  /** Those whose setters apply, latest first. */
  layers: MockEntry[];
  /** The one whose action is taken. Without it, the real work is done. */
  actor?: MockEntry;
  /** Those that count the call. */
  witnesses: Set<MockEntry>;
}

/** What the mocks of an operation's name and id, latest first, make of one execution. */
export function coverageOf(
  entries: MockEntry[],
  operation: Hooks,
  name: string,
  id: string | null,
  options: ResolvedOptions,
): Coverage {
  let asked: SeenCall | undefined;
  const matching = entries.filter(({ lineage }) =>
    lineage.every(({ isRestored, branch, template }) => {
      if (isRestored || !branch) return !isRestored;
      asked ??= askedCall(operation, name, id, options);
      return accepts(branch.filter, asked, template);
    }),
  );
  const roles = rolesOf(matching);
  const earliestFirst = roles.layers.toReversed();
  for (const layer of earliestFirst) layer.replaySetters(operation);
  const state = earliestFirst.reduce((under, { template }) => override(under, stateOf(template)), {
    ...stateOf(operation),
  });
  return { state, handle: (call) => handle(call, roles) };
}

/** The call as the code under test made it. `when` chooses by this, before any override. */
function askedCall(
  operation: Hooks,
  name: string,
  id: string | null,
  options: ResolvedOptions,
): SeenCall {
  const state = stateOf(operation);
  try {
    checkOperation(operation, state);
  } catch {
    // A mock may yet supply what is missing, and otherwise the execution reports it.
    return seeCall(operation, state, new Subject(name, id));
  }
  return seeCall(
    operation,
    state,
    new Subject(name, id, { details: operation.describe(state.settings) }),
    options,
  );
}

/**
 * The latest mock decides. While that leaves real work to do, the earlier ones still protect it:
 * their setters and fakes stay, and so does their `disable` or result under a mere spy.
 */
function rolesOf(matching: MockEntry[]): Roles {
  const roles: Roles = { layers: [], witnesses: new Set() };
  for (const entry of matching) {
    const kind = entry.action?.kind;
    // A mock that has only been given `when`s covers nothing itself.
    if (entry.isSpy && entry.hasBranches) {
      if (!roles.actor) roles.witnesses.add(entry);
      continue;
    }
    // A later mock with setters, or for one id, is a deliberate exception to an earlier `disable`.
    const isException = (later: MockEntry): boolean =>
      !later.isSpy || (later.id !== entry.id && entry.id === null && !later.branch);
    const isSetAside = kind === 'replace' && roles.layers.some(isException);
    roles.layers.push(entry);
    if (isSetAside) continue;
    if (!roles.actor) for (const each of entry.lineage) roles.witnesses.add(each);
    if (kind) roles.actor ??= entry;
    if (kind === 'replace' || kind === 'passThrough') break;
  }
  return roles;
}

function handle(
  { operation, state, subject, options }: Call,
  { layers, actor, witnesses }: Roles,
): Handling | undefined {
  const seen = seeCall(operation, state, subject, options);
  for (const { calls } of witnesses) calls.push(seen);
  if (layers.length === 0) return undefined;
  const action = actor?.action;
  const handling: Handling = {
    resolved(settings) {
      for (const [name, value] of Object.entries(settings)) seen.aliases[name] = [value];
    },
  };
  if (action?.kind === 'replace') {
    handling.replacement = (context) =>
      action.replacement(seen.call, context as OperationContext, operation);
    handling.isOwnError = (error) => actor?.thrown.has(error) ?? false;
  } else if (action?.kind === 'fake') {
    handling.remote = {
      isReal: false,
      exchange<Reply>(request: object) {
        for (const { received } of witnesses) received.push(request);
        return action.reply(request) as Promise<Reply>;
      },
    };
  }
  return handling;
}
