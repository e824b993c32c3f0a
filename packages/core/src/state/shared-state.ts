/**
 * The one value of this name in the process, made on first use and shared by every copy of core.
 * The name ends in the version of the value's shape, so that copies which disagree stay apart.
 */
export function sharedState<T>(name: `${string}/v${number}`, create: () => T): T {
  const globals = globalThis as Record<symbol, T | undefined>;
  return (globals[Symbol.for(`@zf/${name}`)] ??= create());
}
