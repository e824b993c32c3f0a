import { execFileSync, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { mkdirSync, openAsBlob, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { RandomAccessReader, Reader } from '@zf/io';
import { FileReader } from '@zf/io/node';
import { extract, Zip } from '../../../../packages/io/examples/zip';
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

/** The size, packed size, CRC and name of each entry, as `unzip -v` lists them. */
function listing(archive: string) {
  const env = { ...process.env, LC_ALL: 'C.UTF-8' };
  // It exits with 1 to warn of bytes before the archive.
  const { stdout } = spawnSync(findProgram('unzip', 'unzip'), ['-v', archive], {
    env,
    encoding: 'utf8',
  });
  const rows = stdout.matchAll(/^ *(\d+) +\S+ +(\d+) +\S+% \S+ \S+ ([\da-f]{8}) +(.+)$/gm);
  return [...rows].map(([, size, packed, crc, name]) => [+size, +packed, parseInt(crc, 16), name]);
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
  [
    'zip, after a program',
    (archive) =>
      writeFileSync(archive, Buffer.concat([randomBytes(999), run('zip', ['-q', '-', ...names])])),
  ],
  ['7z', (archive) => run('7z', ['a', '-tzip', archive, ...names])],
  ['7z, stored', (archive) => run('7z', ['a', '-tzip', '-mx=0', archive, ...names])],
])('an archive by %s agrees with unzip', async (_, make) => {
  const archive = path.join(folder, `${count++}.zip`);
  make(archive);
  const file = new FileReader(archive);
  for (const reader of [file, new Reader(readFileSync(archive))]) {
    const entries = Zip.read(reader).entries;
    expect(
      entries.map(({ actual, crc, name }) => [actual.size, actual.packedSize, crc, name]),
    ).toEqual(listing(archive));
    expect(entries.map(({ name }) => name).sort()).toEqual(names.toSorted());
    for (const entry of entries) expect(FILES[entry.name]!.equals(extract(entry))).toBe(true);
  }
  file.close();
  const blob = await RandomAccessReader.open(await openAsBlob(archive), { bufferBytes: 4096 });
  for (const entry of (await blob.read(Zip.read)).entries) {
    expect(FILES[entry.name]!.equals(await blob.read(() => extract(entry)))).toBe(true);
  }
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
  expect(() => inspect(archive)).toThrow('inspected.zip: found: offset 0: not a ZIP file');
});
