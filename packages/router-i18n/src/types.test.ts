import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

test('parameters, names and handlers are inferred as test/inference.ts expects', () => {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const project = fileURLToPath(new URL('../test', import.meta.url));
  const result = spawnSync(process.execPath, [tsc, '--project', project], { encoding: 'utf8' });
  expect([result.stdout, result.status]).toEqual(['', 0]);
}, 180_000);
