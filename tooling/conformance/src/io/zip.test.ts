import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { Reader } from '@zf/io';
import { FileReader } from '@zf/io/node';
import { extract, readEntries } from '../../../../packages/io/examples/zip';
import { findProgram } from '../support/programs';
import { scratchFolder } from '../support/scratch';

const folder = scratchFolder();
const FILES: Record<string, Buffer> = {
  'empty.txt': Buffer.alloc(0),
  'grüße 日本.txt': Buffer.from('text '.repeat(50_000)),
  'deep/noise.bin': randomBytes(200_000),
};
const names = Object.keys(FILES);
mkdirSync(path.join(folder, 'deep'));
for (const name of names) writeFileSync(path.join(folder, name), FILES[name]!);

function run(program: string, args: string[], input?: string): Buffer {
  const env = { ...process.env, LC_ALL: 'C.UTF-8' };
  const command = findProgram(program, program === '7z' ? 'p7zip-full' : program);
  return execFileSync(command, args, { cwd: folder, env, input });
}

let count = 0;

test.each<[string, (archive: string) => unknown]>([
  ['zip', (archive) => run('zip', [archive, ...names])],
  ['zip, stored', (archive) => run('zip', ['-0', archive, ...names])],
  ['zip, as ZIP64', (archive) => run('zip', ['-fz', archive, ...names])],
  [
    'zip, with a comment',
    (archive) => run('zip', ['-z', archive, ...names], 'comment\n'.repeat(2000)),
  ],
  ['zip, to a pipe', (archive) => writeFileSync(archive, run('zip', ['-q', '-', ...names]))],
  ['7z', (archive) => run('7z', ['a', '-tzip', archive, ...names])],
  ['7z, stored', (archive) => run('7z', ['a', '-tzip', '-mx=0', archive, ...names])],
])('an archive by %s gives its files back', (_, make) => {
  const archive = path.join(folder, `${count++}.zip`);
  make(archive);
  const file = new FileReader(archive);
  for (const reader of [file, new Reader(readFileSync(archive))]) {
    const entries = readEntries(reader);
    expect(entries.map(({ name }) => name).sort()).toEqual(names.toSorted());
    for (const entry of entries)
      expect(FILES[entry.name]!.equals(extract(reader, entry))).toBe(true);
  }
  file.close();
});

test('the inspect example describes an archive, and names one that is cut short', () => {
  const example = path.join(import.meta.dirname, '../../../../packages/io/examples/inspect.ts');
  const inspect = (file: string) =>
    execFileSync(process.execPath, ['--import', 'tsx', example, file], {
      encoding: 'utf8',
      stdio: 'pipe',
    });
  const archive = path.join(folder, 'inspected.zip');
  run('zip', [archive, 'deep/noise.bin']);
  expect(JSON.parse(inspect(archive))).toEqual([['deep/noise.bin', 200_000]]);
  writeFileSync(archive, readFileSync(archive).subarray(0, -1));
  expect(() => inspect(archive)).toThrow('inspected.zip: not a ZIP file');
});
