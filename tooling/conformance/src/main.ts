import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { corpusPath } from './support/corpus';

const { values, positionals } = parseArgs({
  options: { corpus: { type: 'string' } },
  allowPositionals: true,
});
if (values.corpus) process.env.ZF_CORPUS = values.corpus;

try {
  corpusPath();
} catch (error) {
  console.error((error as Error).message);
  process.exit(2);
}

const presets = path.dirname(createRequire(import.meta.url).resolve('@zf/config/jest'));
const jest = path.join(presets, '..', 'bin', 'zf-jest.js');
const suites = positionals.map((name) => `src/${name}`);
const { status } = spawnSync(process.execPath, [jest, '--verbose', '--runInBand', ...suites], {
  stdio: 'inherit',
});
process.exitCode = status ?? 1;
