import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { FileReader } from '@zf/io/node';
import { Elf } from '../../../../packages/io/examples/elf';
import { findProgram } from '../support/programs';
import { report } from '../support/report';
import { scratchFolder } from '../support/scratch';

const folder = scratchFolder();
writeFileSync(path.join(folder, 'data.bin'), 'some data');

function run(program: string, args: string[]): string {
  const options = { cwd: folder, env: { ...process.env, LC_ALL: 'C' }, maxBuffer: 2 ** 28 };
  return execFileSync(findProgram(program, 'binutils'), args, options).toString('latin1');
}

function objectFile(target: string): string {
  run('objcopy', ['-I', 'binary', '-O', target, 'data.bin', target]);
  return path.join(folder, target);
}

const rowsOf = (text: string, pattern: RegExp) =>
  [...text.matchAll(pattern)].map((row) => row.slice(1));
const fromHex = (digits: string) => BigInt(`0x${digits.replace('0x', '')}`);

test.each<[string, () => string]>([
  ['readelf itself', () => findProgram('readelf', 'binutils')],
  ['node', () => process.execPath],
  ...['elf32-little', 'elf32-big', 'elf64-little', 'elf64-big'].map((target): any => [
    target,
    () => objectFile(target),
  ]),
])('the segments, sections and symbols of %s agree with readelf', (title, find) => {
  const location = find();
  const readelf = (flag: string) => run('readelf', ['-W', flag, location]);
  const reader = new FileReader(location);
  const { file } = Elf.read(reader);

  expect(readelf('-h')).toMatch(
    new RegExp(`Entry point address: +0x${file.entry.toString(16)}\\n`),
  );
  expect(
    file.segments.map((each) => [each.offset, each.address, each.fileSize, each.memorySize]),
  ).toEqual(
    rowsOf(readelf('-l'), /^ +\S+ +(0x\w+) (0x\w+) 0x\w+ (0x\w+) (0x\w+)/gm).map((row) =>
      row.map(fromHex),
    ),
  );
  expect(
    file.sections.map(({ name, address, offset, size }) => [name, address, offset, size]),
  ).toEqual(
    rowsOf(readelf('-S'), /^ +\[ *\d+\] (\S*) +\S+ +([\da-f]{8,}) (\w+) (\w+)/gm).map(
      ([name, ...numbers]) => [name, ...numbers.map(fromHex)],
    ),
  );

  const symbols = file.sections.flatMap(({ symbolTable }) => symbolTable?.get().symbols ?? []);
  // readelf adds a version to a name, and gives a section's symbol the name of that section.
  const describe = (value, size, type, binding, name) =>
    [value, BigInt(size), type, binding, type === 'SECTION' ? '' : name.replace(/@.*/, '')].join();
  const theirs = rowsOf(
    readelf('-s').replace(/<OS specific>: 10/g, 'UNIQUE'),
    /^ *\d+: (\w+) +(\w+) (\w+) +(\w+) +\w+ +\w+ ?(.*)$/gm,
  );
  expect(
    symbols
      .map((each) => describe(each.value, each.size, each.type, each.binding, each.name))
      .join('\n'),
  ).toBe(theirs.map(([value, ...rest]) => describe(fromHex(value), ...rest)).join('\n'));
  expect(symbols.length).toBeGreaterThan(2);
  reader.close();
  report(`${title}: ${file.sections.length} sections and ${symbols.length} symbols agree`);
});
