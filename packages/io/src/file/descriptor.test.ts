import fs from 'node:fs';
import { failure, fromHex, hex, scratchFiles } from '../../test/support';
import { FileEditor, FileReader, FileWriter } from '../node';

const scratch = scratchFiles();
const contentOf = (file: string) => hex(fs.readFileSync(file));

describe('a descriptor that other code uses', () => {
  test('keeps its own position, and stays open', () => {
    const fd = fs.openSync(scratch('abcd'), 'r');
    const next = Buffer.alloc(1);
    fs.readSync(fd, next);
    const reader = new FileReader(fd);
    expect(reader.readString(3)).toBe('abc');
    reader.close();
    fs.readSync(fd, next);
    expect(next.toString()).toBe('b');
    new FileReader(fd, { closeDescriptor: true }).close();
    expect(() => fs.fstatSync(fd)).toThrow('EBADF');
  });

  test('is written after what it holds, even if it cannot be read', () => {
    const file = scratch();
    const fd = fs.openSync(file, 'w');
    fs.writeSync(fd, fromHex('ff'));
    const writer = new FileWriter(fd, { closeDescriptor: true, bufferBytes: 2 });
    writer.writePrefixed('UInt8', () => writer.writeBits(1, 13).flush().writeBits(1, 11));
    writer.close();
    expect(contentOf(file)).toBe('ff03000801');
  });

  const appender = (file: string, bufferBytes?: number) =>
    new FileWriter(fs.openSync(file, 'a'), { closeDescriptor: true, bufferBytes });

  test('that appends refuses to overwrite, and harms nothing', () => {
    const file = scratch('a');
    const writer = appender(file, 4);
    const patch = writer.reserve('UInt8');
    patch(1);
    writer.flush();
    expect(() => patch(2)).toThrow('opened for appending');
    expect(() => writer.seek(0).writeBytes(new Uint8Array(9))).toThrow('opened for appending');
    expect(writer.offset).toBe(0);
    writer.seek(2).writeUInt8(3).close();
    expect(contentOf(file)).toBe('610103');
  });

  test('that appends takes turns with other code', () => {
    const file = scratch('');
    const writer = appender(file).writeString('a').flush();
    fs.writeSync(writer.fd, 'b');
    writer.writeString('c').close();
    expect(fs.readFileSync(file, 'utf8')).toBe('abc');
  });

  test('that appends still reports a patch where its flags are unknown', () => {
    const file = scratch('a');
    const { platform } = process;
    Object.defineProperty(process, 'platform', { value: 'win32' });
    let writer;
    try {
      writer = appender(file);
    } finally {
      Object.defineProperty(process, 'platform', { value: platform });
    }
    writer.seek(0).writeUInt8(1);
    expect(() => writer.flush()).toThrow('opened for appending');
    expect(() => writer.close()).toThrow('opened for appending');
    expect(contentOf(file)).toBe('6101');
  });

  test('that appends takes bit fields that straddle its buffers', () => {
    const file = scratch('');
    const writer = appender(file, 4);
    for (let i = 0; i < 8; i++) writer.writeBits(0x1fff, 13);
    writer.close();
    expect(contentOf(file)).toBe('ff'.repeat(13));
  });

  test('shows what was appended at once, and what was changed after refresh', () => {
    const file = scratch('ab');
    const reader = new FileReader(file);
    reader.readString(2);
    fs.appendFileSync(file, 'c');
    expect(reader.readString(1)).toBe('c');
    fs.writeFileSync(file, 'xy');
    expect(reader.refresh().seek(0).readString(reader.size)).toBe('xy');
    reader.close();
  });

  test('is a short read once it has been cut', () => {
    const file = scratch('abcdef');
    const reader = new FileReader(file);
    const section = reader.subReader(4);
    fs.truncateSync(file, 1);
    expect(failure(() => section.readUInt16BE())).toMatchObject({
      code: 'SHORT_READ',
      available: 1,
    });
    reader.close();
  });

  test('loses nothing that was written between two edits', () => {
    const file = scratch('abc');
    const editor = new FileEditor(file);
    editor.peekBytes(3);
    fs.writeSync(editor.fd, 'X', 1);
    editor.writeString('1').skip(1).writeString('3').close();
    expect(fs.readFileSync(file, 'utf8')).toBe('1X3');
  });
});
