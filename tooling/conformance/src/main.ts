import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { corpusPath } from './support/corpus';
import { stopWine } from './windows/support/wine';

const { values, positionals } = parseArgs({
  options: { corpus: { type: 'string' }, test: { type: 'string', short: 't' } },
  allowPositionals: true,
});
if (values.corpus) process.env.ZF_CORPUS = values.corpus;

const isWindowsOnly =
  positionals.length > 0 && positionals.every((name) => name.startsWith('windows'));
try {
  if (!isWindowsOnly) corpusPath();
} catch (error) {
  console.error((error as Error).message);
  process.exit(2);
}

// The Windows test files share one Wine, which the first of them sets up in this folder.
const wineFolder = mkdtempSync(path.join(tmpdir(), 'zf-wine-'));
process.env.ZF_WINE_FOLDER = wineFolder;

// Not through zf-jest, which would not pass a signal on.
const jest = createRequire(import.meta.url).resolve('jest/bin/jest');
const node = ['--experimental-vm-modules', '--disable-warning=ExperimentalWarning'];
const suites = positionals.map((name) => `src/${name}`);
const filter = values.test ? ['--testNamePattern', values.test] : [];
const child = spawn(
  process.execPath,
  [...node, jest, '--verbose', '--runInBand', ...filter, ...suites],
  {
    stdio: 'inherit',
  },
);
// Wine's server leaves the process group, so this process outlives a signal in order to stop it.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
  process.on(signal, () => child.kill(signal));
}
try {
  const [status] = (await once(child, 'exit')) as [number | null];
  process.exitCode = status ?? 1;
} finally {
  stopWine();
  rmSync(wineFolder, { recursive: true, force: true, maxRetries: 3 });
}
