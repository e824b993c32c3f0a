import type { Audience } from '../events/reporter';
import type { ResolvedOptions } from '../options';
import type { CommonSettings, Host } from './state';

/** Who hears of an execution. Undefined when nobody does. */
export function audienceOf(
  host: Host,
  common: CommonSettings,
  options: ResolvedOptions,
): Audience | undefined {
  const verbose = common.verbose ?? options.verbose;
  if (!verbose && host.listeners.size + common.listeners.size === 0) return undefined;
  const defaultLog = options.logger ? [[options.logger, true] as const] : [];
  const factoryListeners = Array.from(host.listeners, (listener) => [listener, true] as const);
  return {
    verbose,
    logs: switchedOn([...defaultLog, ...host.logs, ...common.logs]),
    listeners: switchedOn([...factoryListeners, ...common.listeners]),
  };
}

/** The observers whose last mention adds them. */
function switchedOn<Observer>(switches: (readonly [Observer, boolean])[]): Observer[] {
  return [...new Map(switches)].filter(([, isOn]) => isOn).map(([observer]) => observer);
}
