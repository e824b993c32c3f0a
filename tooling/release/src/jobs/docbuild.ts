import { execSync } from 'node:child_process';
import { mkdtempSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { build, init } from '@zf/docbuild';

export async function job(): Promise<unknown> {
  process.chdir(mkdtempSync('manual-'));
  await init({ dir: '.' });
  const { outputs, warnings } = await build({ format: 'pdf' });
  execSync('zf build manual --out site && zf-docbuild lint manual');
  const start = (file: string, length: number): string =>
    readFileSync(file, 'latin1').slice(0, length).toUpperCase();
  return [warnings, start(outputs[0]!.entry, 5), start(path.join('site', 'index.html'), 15)];
}
