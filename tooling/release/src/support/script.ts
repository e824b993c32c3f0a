import { run } from './run';
import { publishedPackages, root, type Package } from './workspace';

/** The published packages with these names, with or without the scope; all if there is no name. */
export function choosePackages(names: string[]): Package[] {
  const packages = publishedPackages();
  if (names.length === 0) return packages;
  const chosen = names.map((name) => {
    const found = packages.find(({ short, manifest }) => name === short || name === manifest.name);
    if (found) return found;
    const known = packages.map(({ short }) => short).join(', ');
    throw new Error(`There is no package "${name}"; choose from ${known}`);
  });
  return [...new Set(chosen)];
}

/** Builds these packages and core, and no others. */
export function buildPackages(packages: Package[]): void {
  const filters = packages.map(({ manifest }) => `--filter=${manifest.name}`);
  run('zf-turbo', ['run', 'build', '--output-logs=errors-only', ...filters], { cwd: root });
}

/** Core has the same, but is not built yet when a script starts. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Runs a script's work, and reports a failure without a stack trace. */
export async function runScript(work: () => void | Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    console.error(messageOf(error));
    process.exitCode = 1;
  }
}
