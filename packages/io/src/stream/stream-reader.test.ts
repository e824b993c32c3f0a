import { getEventListeners } from 'node:events';
import { PassThrough, Readable } from 'node:stream';
import fc from 'fast-check';
import { collect, failure, fromHex, hex } from '../../test/support';
import { anyValue } from '../../test/values';
import { Writer, type Reader } from '../index';
import { readMessages, StreamReader } from '../node';

const word = (reader: Reader) => reader.readUInt16BE();
const chunks = (...digits: string[]) => digits.map(fromHex);

function* split(bytes: Uint8Array, sizes: number[]) {
  for (let at = 0, turn = 0; at < bytes.length; turn++) {
    yield bytes.subarray(at, (at += sizes[turn % sizes.length]!));
  }
}

test.each<[string, (parts: Uint8Array[]) => any]>([
  ['an array', (parts) => parts],
  ['a Node stream', (parts) => Readable.from(parts)],
  ['a web stream', (parts) => Readable.toWeb(Readable.from(parts))],
])('messages from %s do not depend on the chunks', async (_, open) => {
  const sizes = fc.array(fc.integer({ min: 1, max: 64 }), { minLength: 1 });
  await fc.assert(
    fc.asyncProperty(fc.array(anyValue), sizes, async (values, lengths) => {
      const writer = new Writer();
      values.forEach(({ write }, index) => write(writer.writeUInt8(index)));
      const source = open([...split(writer.toBytes(), lengths)]);
      const messages = readMessages(source, (reader) => values[reader.readUInt8()]!.read(reader));
      expect(await collect(messages)).toEqual(values.map(({ value }) => value));
    }),
    { numRuns: 50 },
  );
});

test('bytes in a message outlive later chunks, and a source that reuses its buffer', async () => {
  function* reusing() {
    const chunk = new Uint8Array(10_000);
    for (let turn = 0; turn < 9; turn++) yield chunk.fill(turn);
  }
  const messages = await collect(readMessages(reusing(), (reader) => reader.readBytes(10_000)));
  expect(messages.map((bytes) => bytes[0])).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8]);
});

test('a message may be null or undefined, or end inside a byte', async () => {
  const parse = (reader: Reader) => (reader.readBits(1) ? null : undefined);
  expect(await collect(readMessages(chunks('', '80', '', '00'), parse))).toEqual([null, undefined]);
});

test('a stream that ends inside a message is a short read', async () => {
  const messages = readMessages(chunks('000102'), word);
  expect((await messages.next()).value).toBe(1);
  await expect(messages.next()).rejects.toMatchObject({
    code: 'SHORT_READ',
    offset: 2,
    wanted: 2,
    available: 1,
  });
});

test('a short read inside a frame is an error at once, and destroys the source', async () => {
  const source = new PassThrough();
  source.write(fromHex('01ff'));
  const messages = readMessages(source, (reader) => word(reader.readPrefixed('UInt8')));
  await expect(messages.next()).rejects.toMatchObject({ code: 'SHORT_READ', offset: 1 });
  expect(source.destroyed).toBe(true);
});

test('a parser that catches its short read is still run again', async () => {
  const parse = (reader: Reader) => {
    try {
      return word(reader);
    } catch {
      return -1;
    }
  };
  expect(await collect(readMessages(chunks('01', '02'), parse))).toEqual([0x0102]);
});

test.each<[string, (reader: Reader) => unknown]>([
  ['UNKNOWN_SIZE', (reader) => reader.available],
  ['UNKNOWN_SIZE', (reader) => reader.seek(-1)],
  ['INVALID_ARGUMENT', (reader) => reader.peekBytes(1)],
  ['INVALID_ARGUMENT', async (reader) => reader.readUInt32BE()],
])('a parser that cannot work gets %s (%#)', async (code, parse) => {
  await expect(collect(readMessages(chunks('0102'), parse))).rejects.toMatchObject({ code });
});

test('the cap is on one message, and applies before its bytes arrive', async () => {
  const options = { maxBufferedBytes: 4 };
  const frame = (reader: Reader) => hex(reader.readBytes(reader.readUInt8()));
  expect(await collect(readMessages(chunks('03aabbcc03aabbcc'), frame, options))).toHaveLength(2);
  const open = new PassThrough();
  open.write(fromHex('04'));
  for (const source of [open, chunks('04aabbccdd')]) {
    await expect(collect(readMessages(source, frame, options))).rejects.toMatchObject({
      code: 'LIMIT_EXCEEDED',
      option: 'maxBufferedBytes',
      limit: 4,
      actual: 5,
    });
  }
});

test('pulls nothing until a message is wanted', async () => {
  let pulled = 0;
  function* endless() {
    for (;;) yield Uint8Array.of(0, ++pulled);
  }
  const messages = readMessages(endless(), word);
  expect(pulled).toBe(0);
  await messages.next();
  await messages.next();
  expect(pulled).toBe(2);
});

test('a long message in tiny chunks is not parsed again for each', async () => {
  let attempts = 0;
  const parse = (reader: Reader) => (attempts++, reader.readCString());
  const bytes = new Writer().writeCString('a'.repeat(200_000)).toBytes();
  expect(await collect(readMessages(split(bytes, [16]), parse))).toEqual(['a'.repeat(200_000)]);
  expect(attempts).toBeLessThan(500);
});

test('a long message is delivered though the stream then falls silent', async () => {
  const source = new PassThrough();
  let attempts = 0;
  const parse = (reader: Reader) => {
    if (++attempts <= 10) source.write(attempts < 10 ? 'a'.repeat(1000) : '\0');
    return reader.readCString();
  };
  expect(await new StreamReader(source).read(parse)).toHaveLength(9000);
});

test('abort ends a wait, and destroys a Node or web source', async () => {
  const node = new PassThrough();
  let cancelled: unknown;
  const web = new ReadableStream({ cancel: (reason) => void (cancelled = reason) });
  const controller = new AbortController();
  const waits = [node, web].map((source) =>
    readMessages(source, word, { signal: controller.signal })
      .next()
      .catch((error) => error),
  );
  await new Promise(setImmediate);
  controller.abort('enough');
  for (const error of await Promise.all(waits))
    expect(error).toMatchObject({ code: 'ABORTED', cause: 'enough' });
  expect([node.destroyed, cancelled, web.locked]).toEqual([true, 'enough', false]);
  await expect(
    collect(readMessages(chunks('0001'), word, { signal: controller.signal })),
  ).rejects.toMatchObject({ code: 'ABORTED' });
});

test('leaving the loop destroys the source, and lets go of the signal', async () => {
  const { signal } = new AbortController();
  const source = new PassThrough();
  source.write(fromHex('00010002'));
  for await (const message of readMessages(source, word, { signal })) if (message === 1) break;
  expect([source.destroyed, getEventListeners(signal, 'abort')]).toEqual([true, []]);
});

test('a failing source gives its whole messages first', async () => {
  const cause = new Error('reset');
  async function* failing() {
    yield fromHex('000102');
    throw cause;
  }
  const messages = readMessages(failing(), word);
  expect((await messages.next()).value).toBe(1);
  await expect(messages.next()).rejects.toMatchObject({ code: 'STREAM_FAILED', cause });
});

test('what is not a source of bytes is refused', async () => {
  expect(failure(() => readMessages(fromHex('00') as any, word)).code).toBe('INVALID_ARGUMENT');
  expect(failure(() => readMessages([], word, { signal: {} as any })).option).toBe('signal');
  await expect(collect(readMessages(Readable.from(['text']), word))).rejects.toThrow(
    'a chunk of the stream must be a Uint8Array',
  );
});

test('a StreamReader changes parsers without losing a byte, and serves calls in order', async () => {
  const input = new StreamReader(chunks('68', '6900 00', '01 02 0003 0004 05'));
  const byte = (reader: Reader) => reader.readUInt8();
  const first = [input.read((reader) => reader.readCString()), input.read(word), input.read(byte)];
  expect(await Promise.all(first)).toEqual(['hi', 1, 2]);
  for await (const message of input.messages(word)) if (message === 4) break;
  await expect(input.read(word)).rejects.toMatchObject({ code: 'SHORT_READ', offset: 10 });
  expect([await input.read(byte), input.offset]).toEqual([5, 11]);
  input.close();
  await expect(input.read(byte)).rejects.toMatchObject({ code: 'CLOSED' });
});
