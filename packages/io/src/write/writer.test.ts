import { failure, hex } from '../../test/support';
import { Reader, Writer } from '../index';

const content = (writer: Writer) => hex(writer.toBytes());

test('overwrites after a seek, and keeps what follows', () => {
  const writer = new Writer().writeHex('01020304').seek(-3).writeUInt8(9);
  expect([content(writer), writer.offset, writer.size, writer.available]).toEqual([
    '01090304',
    2,
    4,
    2,
  ]);
});

test('moving past the end adds zeros', () => {
  expect(content(new Writer({ capacity: 1 }).skip(2).writeUInt8(1).align(4))).toBe('00000100');
});

test('truncates, and what was cut does not come back', () => {
  const writer = new Writer().writeHex('ffffffff').truncate(1);
  expect(writer.offset).toBe(1);
  expect(content(writer.writeBits(0, 1).truncate(3))).toBe('ff0000');
  expect(content(writer.truncate())).toBe('ff00');
});

test('bytes that were handed out never change', () => {
  const writer = new Writer().writeHex('0102');
  const results = [writer.toBytes()];
  results.push(writer.seek(0).writeString('a').toBytes());
  results.push(writer.writeBits(1, 1).toBytes());
  results.push(writer.truncate(1).truncate(2).toBytes());
  results.push(writer.writeBytes(writer.toBytes()).toBytes());
  expect(results.map(hex)).toEqual(['0102', '6102', '6182', '6100', '616100']);
});

test('reserves a number to patch later', () => {
  const writer = new Writer({ capacity: 2 });
  const patch = writer.reserve('UInt16BE');
  writer.writeString('abc');
  expect(failure(() => patch(65536))).toMatchObject({ code: 'OUT_OF_RANGE', offset: 0 });
  patch(3);
  expect(content(writer.writeUInt8(0xff))).toBe('0003616263ff');
  writer.truncate(1);
  expect(failure(() => patch(1)).code).toBe('OUT_OF_RANGE');
  expect(failure(() => writer.reserve('VarUInt' as any)).code).toBe('INVALID_ARGUMENT');
});

test.each(['UInt16LE', 'UInt24BE', 'UInt32BE', 'UInt64LE', 'VarUInt'] as const)(
  '%s lengths nest',
  (type) => {
    const writer = new Writer().writePrefixed(type, (outer) =>
      outer.writePrefixed(type, (inner) => inner.writeString('a'.repeat(20_000))).writeUInt8(7),
    );
    const outer = new Reader(writer.toBytes()).readPrefixed(type);
    expect(outer.readPrefixedString(type)).toBe('a'.repeat(20_000));
    expect([outer.readUInt8(), outer.available]).toEqual([7, 0]);
  },
);

test.each<[string, (writer: Writer) => unknown]>([
  ['OUT_OF_RANGE', (w) => w.writeUInt8(1).writeUInt8(256)],
  ['OUT_OF_RANGE', (w) => w.skip(256)],
  ['UNALIGNED', (w) => w.writeBits(1, 1)],
  ['INVALID_ARGUMENT', async (w) => w.writeUInt8(1)],
])('a prefixed block that fails with %s is removed (%#)', (code, build) => {
  const writer = new Writer().writeUInt8(9);
  expect(failure(() => writer.writePrefixed('UInt8', build)).code).toBe(code);
  expect(content(writer.skip(2))).toBe('090000');
});

test('grows to maxAllocationBytes and no further', () => {
  const writer = new Writer({ maxAllocationBytes: 5 }).writeUInt32BE(1);
  expect(failure(() => writer.writeUInt16BE(1))).toMatchObject({
    code: 'LIMIT_EXCEEDED',
    option: 'maxAllocationBytes',
    limit: 5,
    actual: 6,
  });
  expect(failure(() => writer.writePrefixedString('a', 'UInt8')).code).toBe('LIMIT_EXCEEDED');
  expect(content(writer.writeUInt8(2))).toBe('0000000102');
});

test('an absurd size allocates nothing', () => {
  for (const act of [
    () => new Writer().seek(2 ** 40),
    () => new Writer().truncate(2 ** 40),
    () => new Writer({ capacity: 2 ** 40 }),
    () => new Writer({ maxAllocationBytes: Infinity }).skip(2 ** 53),
  ]) {
    expect(failure(act).code).toBe('LIMIT_EXCEEDED');
  }
});
