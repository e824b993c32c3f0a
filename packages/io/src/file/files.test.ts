import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { failure, hex, scratchFiles } from '../../test/support';
import { anyValue } from '../../test/values';
import { Reader, Writer } from '../index';
import { FileEditor, FileReader, FileWriter } from '../node';

const scratch = scratchFiles();
const contentOf = (file: string) => hex(fs.readFileSync(file));
const bufferBytes = fc.oneof(fc.integer({ min: 1, max: 40 }), fc.constant(65536));

test('a file holds what memory does, whatever the size of the buffer', () => {
  fc.assert(
    fc.property(fc.array(anyValue), bufferBytes, (values, size) => {
      const file = scratch();
      const inMemory = new Writer();
      const writer = new FileWriter(file, { bufferBytes: size });
      for (const { write } of values) [inMemory, writer].forEach((each) => write(each));
      writer.close();
      expect(contentOf(file)).toBe(hex(inMemory.toBytes()));
      const reader = new FileReader(file, { bufferBytes: size });
      expect(values.map(({ read }) => read(reader))).toEqual(values.map(({ value }) => value));
      expect(reader.available).toBe(0);
      reader.close();
    }),
    { numRuns: 200 },
  );
});

test('any mix of reads, writes, seeks and cuts agrees with a Writer and a Reader', () => {
  const step = fc.record({
    action: fc.constantFrom(
      'write',
      'write',
      'bits',
      'seek',
      'read',
      'readBits',
      'sub',
      'cut',
      'flush',
      'refresh',
    ),
    n: fc.nat(300),
    item: anyValue,
  });
  fc.assert(
    fc.property(
      fc.uint8Array({ maxLength: 99, size: 'max' }),
      fc.array(step, { maxLength: 40, size: 'max' }),
      bufferBytes,
      (initial, steps, size) => {
        const file = scratch(initial);
        const editor = new FileEditor(file, { bufferBytes: size });
        const model = new Writer().writeBytes(initial).seek(0);
        for (const { action, n, item } of steps) {
          const both = [editor, model];
          if (action === 'write') both.forEach((each) => item.write(each.align()));
          else if (action === 'bits') both.forEach((each) => each.writeBits(n, 9 + (n % 30)));
          else if (action === 'seek')
            both.forEach((each) => each.seekBits((n * 7) % (each.size * 8 + 1)));
          else if (action === 'cut') both.forEach((each) => each.truncate(n));
          else if (action === 'flush' || action === 'refresh') editor[action]();
          else {
            const count = Math.min(n % 50, model.available);
            const read = (reader: Reader) =>
              action === 'readBits'
                ? reader.readBits(count)
                : action === 'read'
                  ? hex(reader.align().readBytes(count))
                  : reader.align().subReader(count).readHex(count);
            const reader = new Reader(model.toBytes()).seekBits(model.bitOffset);
            expect(read(editor)).toBe(read(reader));
            model.seekBits(reader.bitOffset);
          }
          expect([editor.bitOffset, editor.size]).toEqual([model.bitOffset, model.size]);
        }
        editor.close();
        expect(contentOf(file)).toBe(hex(model.toBytes()));
      },
    ),
    { numRuns: 400 },
  );
});

test('works beyond 4 GiB, in a sparse file', () => {
  const file = scratch();
  const far = 2 ** 32 + 5;
  const writer = new FileWriter(file);
  const patch = writer.reserve('UInt64BE');
  writer.seek(far).writeCString('far').writeBits(5, 3);
  patch(far);
  writer.close();

  const reader = new FileReader(file);
  expect(reader.size).toBe(far + 5);
  expect(reader.seek(Number(reader.readUInt64BE())).readCString()).toBe('far');
  expect(
    reader
      .seek(1)
      .subReader(far + 4)
      .seekBits(-8)
      .readBits(3),
  ).toBe(5);
  expect(failure(() => reader.seek(0).readBytes(far))).toMatchObject({
    code: 'LIMIT_EXCEEDED',
    option: 'maxAllocationBytes',
    actual: far,
  });
  reader.close();
  fs.rmSync(file);
});

test('a short read names the file, allocates nothing and does not move', () => {
  const file = scratch('abc');
  const reader = new FileReader(pathToFileURL(file)).skip(1);
  for (const [wanted, act] of [
    [4, () => reader.readUInt32BE()],
    [3, () => reader.readCString()],
    [2 ** 50, () => reader.readBytes(2 ** 50)],
    [2 ** 50, () => reader.readString(2 ** 50)],
  ] as const) {
    expect(failure(act)).toMatchObject({
      code: 'SHORT_READ',
      file,
      offset: 1,
      wanted,
      available: 2,
    });
  }
  expect(reader.readString(2)).toBe('bc');
  reader.close();
});

test('bytes and sub-readers stay right while the buffer moves on', () => {
  const reader = new FileReader(scratch('abcdefghij'), { bufferBytes: 4 });
  const bytes = reader.readBytes(2);
  const first = reader.subReader(3);
  const second = reader.subReader(3);
  expect([second, first, reader, first, second].map((each) => each.readString(1)).join('')).toBe(
    'fcidg',
  );
  expect(failure(() => first.readUInt16BE())).toMatchObject({ offset: 4, available: 1 });
  expect(hex(bytes)).toBe('6162');
  reader.close();
});

test('a FileWriter empties or appends, and buffers until flushed', () => {
  const file = scratch('old');
  const writer = new FileWriter(file).writeUInt8(1);
  expect(contentOf(file)).toBe('');
  writer.flush();
  expect(contentOf(file)).toBe('01');
  writer[Symbol.dispose]();
  const appender = new FileWriter(file, { append: true }).writeUInt8(2).align(4);
  expect(hex(appender.toBytes())).toBe('01020000');
  appender.close();
});

test('a bad option leaves the file alone', () => {
  const file = scratch('old');
  expect(failure(() => new FileWriter(file, { apend: true } as any)).code).toBe('INVALID_OPTION');
  expect(failure(() => new FileWriter(file, { closeDescriptor: 1 } as any)).code).toBe(
    'INVALID_OPTION',
  );
  expect(fs.readFileSync(file, 'utf8')).toBe('old');
});

test('a FileEditor is a Reader and a Writer, and does not grow by seeking', () => {
  const file = scratch();
  expect(failure(() => new FileEditor(file)).code).toBe('FILE_FAILED');
  const editor = new FileEditor(file, { create: true });
  expect(editor).toBeInstanceOf(Reader);
  expect(editor).toBeInstanceOf(Writer);
  expect(failure(() => editor.seek(1)).code).toBe('SHORT_READ');
  editor.close();
  expect(contentOf(file)).toBe('');
});

test('use after close throws, in sub-readers and patches too', () => {
  const editor = new FileEditor(scratch('abcdef'));
  const patch = editor.reserve('UInt8');
  const section = editor.subReader(4);
  section.readUInt8();
  editor.close();
  editor.close();
  for (const act of [
    () => editor.readUInt8(),
    () => editor.readBytes(0),
    () => editor.readBits(1),
    () => editor.writeString(''),
    () => editor.seek(0),
    () => editor.size,
    () => editor.fd,
    () => editor.flush(),
    () => editor.truncate(0),
    () => section.readUInt8(),
    () => patch(1),
  ]) {
    expect(failure(act).code).toBe('CLOSED');
  }
});

test('system errors are wrapped, with the place and the cause', () => {
  const file = scratch();
  expect(failure(() => new FileReader(file))).toMatchObject({
    code: 'FILE_FAILED',
    file,
    cause: { code: 'ENOENT' },
  });
  expect(failure(() => new FileReader(path.dirname(file))).code).toBe('FILE_FAILED');
  expect(failure(() => new FileReader({} as any)).code).toBe('INVALID_ARGUMENT');

  const fd = fs.openSync(scratch(''), 'r');
  const writer = new FileWriter(fd, { closeDescriptor: true }).writeUInt8(1);
  expect(failure(() => writer.flush())).toMatchObject({ code: 'FILE_FAILED', offset: 0 });
  expect(failure(() => writer.close()).code).toBe('FILE_FAILED');
  expect(() => fs.fstatSync(fd)).toThrow('EBADF');
});

test('a jump loads a page, and not the whole buffer', () => {
  const file = scratch(new Uint8Array(200_000));
  const reader = new FileReader(file);
  reader.seek(100_000).readUInt8();
  fs.writeFileSync(file, new Uint8Array(200_000).fill(1));
  expect([reader.readUInt8(), reader.skip(8192).readUInt8()]).toEqual([0, 1]);
  reader.close();
});
