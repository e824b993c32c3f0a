import { defaultsStore } from '@zf/core';
import { collect, failure, hex, readerOf } from '../../test/support';
import { readMessages, Reader, Writer } from '../index';

const { base, scope } = defaultsStore();
afterEach(() => base.components.clear());

test('published defaults apply from then on, below explicit options', () => {
  const before = readerOf('c3a9');
  const published = { encoding: 'latin1', bitOrder: 'lsb' };
  base.components.set('io', published);
  expect(before.readString(2)).toBe('é');
  expect(readerOf('c3a9').readString(2)).toBe('Ã©');
  expect(readerOf('c3a9', { encoding: 'utf-8' }).readString(2)).toBe('é');
  expect(hex(new Writer().writeString('é').writeBits(1, 1).toBytes())).toBe('e901');
  published.bitOrder = 'msb';
  expect(new Writer().bitOrder).toBe('msb');
  base.components.clear();
  expect(readerOf('c3a9').readString(2)).toBe('é');
});

test('a scoped override holds for what is made inside it', () => {
  const layer = { shared: {}, components: new Map([['io', { bitOrder: 'lsb' }]]) };
  const inside = scope.run([base, layer], () => readerOf(''));
  expect([inside.bitOrder, readerOf('').bitOrder]).toEqual(['lsb', 'msb']);
});

test('streams honour the defaults too', async () => {
  base.components.set('io', { maxBufferedBytes: 2 });
  const messages = readMessages([new Uint8Array(4)], (reader) => reader.readUInt32BE());
  await expect(collect(messages)).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED', limit: 2 });
});

test.each([
  { bitOrder: 'LE' },
  { encoding: 8 },
  { encoding: null },
  { bufferBytes: 0 },
  { maxBufferedBytes: '1' },
])('%j is refused each time, whether given or published', (options: any) => {
  const expected = { code: 'INVALID_OPTION', option: Object.keys(options)[0] };
  expect(failure(() => new Writer(options))).toMatchObject(expected);
  expect(failure(() => new Writer(options))).toMatchObject(expected);
  base.components.set('io', options);
  expect(failure(() => new Writer())).toMatchObject(expected);
});

test('an unknown option gets a suggestion', () => {
  expect(() => new Reader(new Uint8Array(), { encodng: 'ascii' } as any)).toThrow(
    'unknown option encodng; did you mean encoding?',
  );
  expect(() => new Writer(64 as any)).toThrow('options must be an object, not 64');
});

test("a class's getters apply to that writer alone", () => {
  class Settings {
    get bitOrder() {
      return 'lsb';
    }
  }
  const writers = [new Writer(), new Writer(new Settings() as any), new Writer()];
  expect(writers.map(({ bitOrder }) => bitOrder)).toEqual(['msb', 'lsb', 'msb']);
});
