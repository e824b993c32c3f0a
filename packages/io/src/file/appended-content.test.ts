import fs from 'node:fs';
import fc from 'fast-check';
import { failure, scratchFiles } from '../../test/support';
import { Reader } from '../index';
import { FileWriter } from '../node';

const scratch = scratchFiles();
const textOf = (file: string) => fs.readFileSync(file, 'latin1');

describe.each<[string, (file: string) => FileWriter]>([
  ['a path', (file) => new FileWriter(file, { append: true })],
  [
    'a descriptor',
    (file) => new FileWriter(fs.openSync(file, 'r+'), { append: true, closeDescriptor: true }),
  ],
])('appending to %s', (_, open) => {
  test.each<[string, (writer: FileWriter) => unknown, string]>([
    ['writing', (writer) => writer.writeString('mine'), 'mine'],
    ['refresh', (writer) => writer.refresh().writeString('mine'), 'mine'],
    ['skip', (writer) => writer.skip(2).writeString('x'), '\0\0x'],
    ['extending', (writer) => writer.truncate(6), '\0\0'],
    ['bits', (writer) => writer.writeBits(4, 4).flush().writeBits(1, 4), 'A'],
    [
      'a failed body',
      (writer) => failure(() => writer.writePrefixed('UInt8', () => writer.skip(300))),
      '',
    ],
    [
      'a patch',
      (writer) => {
        const patch = writer.reserve('UInt8');
        writer.writeString('b').flush();
        patch(0x61);
      },
      'ab',
    ],
  ])('%s leaves the bytes of other code alone', (_, act, added) => {
    const file = scratch('head');
    const writer = open(file);
    fs.appendFileSync(file, 'THEIRS');
    act(writer);
    writer.close();
    expect(textOf(file)).toBe(`headTHEIRS${added}`);
  });

  test('a patch or cut that would reach foreign bytes is refused', () => {
    const file = scratch('head');
    const writer = open(file);
    const patch = writer.reserve('UInt8');
    fs.appendFileSync(file, 'ONE');
    writer.flush();
    fs.appendFileSync(file, 'TWO');
    expect(failure(() => writer.truncate(4)).code).toBe('FILE_FAILED');
    writer.seek(writer.size).refresh();
    expect(failure(() => patch(1)).message).toContain('other code has appended');
    writer.seek(0).writeString('H').close();
    expect(textOf(file)).toBe('HeadONE\0TWO');
  });
});

test('a file that was emptied, as by log rotation, is appended to without a hole', () => {
  const file = scratch('old');
  const writer = new FileWriter(file, { append: true });
  fs.truncateSync(file);
  writer.writeString('new').close();
  expect(textOf(file)).toBe('new');
});

test('a body that other code has come into the middle of throws', () => {
  const file = scratch('');
  const writer = new FileWriter(file, { append: true, bufferBytes: 4 });
  const build = () => {
    writer.writeString('first part');
    fs.appendFileSync(file, 'THEIRS');
    writer.writeString('.');
  };
  expect(failure(() => writer.writePrefixed('UInt8', build)).code).toBe('FILE_FAILED');
  writer.close();
  expect(textOf(file)).toContain('THEIRS');
});

test('the records of writers that take turns all arrive whole, flushed or not', () => {
  const turns = fc.array(fc.tuple(fc.nat(2), fc.nat(140), fc.boolean()), {
    maxLength: 30,
    size: 'max',
  });
  fc.assert(
    fc.property(turns, (records) => {
      const file = scratch('');
      const writers = [0, 1, 2].map(() => new FileWriter(file, { append: true, bufferBytes: 150 }));
      for (const [id, length, flushes] of records) {
        const writer = writers[id]!;
        writer.writePrefixed('VarUInt', (body) =>
          body.writeUInt8(id).writeString('x'.repeat(length)),
        );
        if (flushes) writer.flush();
      }
      for (const writer of writers) writer.close();
      const found: number[][] = [];
      for (const reader = new Reader(fs.readFileSync(file)); reader.available > 0;) {
        const body = reader.readPrefixed('VarUInt');
        found.push([body.readUInt8(), body.available]);
      }
      const byWriter = (list: any[][]) =>
        list.map((item) => item.slice(0, 2)).sort((a, b) => a[0] - b[0]);
      expect(byWriter(found)).toEqual(byWriter(records));
    }),
  );
});
