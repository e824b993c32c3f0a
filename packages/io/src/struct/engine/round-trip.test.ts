import fs from 'node:fs';
import { crc32 } from 'node:zlib';
import fc from 'fast-check';
import { collect, hex, scratchFiles } from '../../../test/support';
import { IoError, RandomAccessReader, readMessages, Writer } from '../../index';
import { FileReader, FileWriter } from '../../node';
import * as s from '../../struct';

const scratch = scratchFiles();

/** A description, and the values that it can hold. */
type Described = [codec: any, values: fc.Arbitrary<any>];

/** Hides the derived fields of a struct, so that a value comes back as it went in. */
const only = (fields: any) =>
  s.transform(s.struct(fields), {
    decode: ({ body }: any) => body,
    encode: (body) => ({ body }) as any,
  });
const some = (values: fc.Arbitrary<any>) => fc.array(values, { maxLength: 3 });

const leaves: Described[] = [
  [s.u8, fc.nat(255)],
  [s.struct({ a: s.i32le, b: s.u16be }), fc.record({ a: fc.integer(), b: fc.nat(65535) })],
  [s.struct({ a: s.bits(3), b: s.bits(13) }), fc.record({ a: fc.nat(7), b: fc.nat(8191) })],
  [s.string({ length: s.varuint }), fc.string({ unit: 'binary' })],
  [s.bytes({ length: s.zigzag }), fc.uint8Array({ maxLength: 200, size: 'max' })],
];

const wrappers: ((inner: Described) => Described)[] = [
  ([codec, values]) => [s.array(codec, { length: s.varuint }), some(values)],
  ([codec, values]) => [s.array(codec, { size: s.varuint }), some(values)],
  ([codec, values]) => [s.sized(codec, { length: s.varuint }), values],
  ([codec, values]) => [s.pointer(codec, { offset: s.varuint, align: 4 }), values],
  ([codec, values]) => [s.pointer(codec, { offset: s.zigzag, base: 'pointer' }), values],
  ([codec, values]) => [s.origin(codec), values],
  ([codec, values]) => [s.codec({ read: codec.read, write: codec.write }), values],
  ([codec, values]) => [
    s.optional(s.struct({ codec }), { when: s.bool }),
    fc.option(fc.record({ codec: values }), { nil: undefined }),
  ],
  ([codec, values]) => [
    s.struct({ a: codec, gap: s.align(8), b: codec }),
    fc.record({ a: values, b: values }),
  ],
  ([codec, values]) => [
    only({
      size: s.varuint,
      body: s.sized(codec, { length: 'size' }),
      crc: s.checksum(s.u32le, crc32),
    }),
    values,
  ],
  ([codec, values]) => [
    only({
      at: s.varuint,
      count: s.u16le,
      body: s.pointer(s.array(codec, { length: 'count' }), { offset: 'at' }),
    }),
    some(values),
  ],
  ([codec, values]) => [
    s.union(s.varuint, { 1: s.u8, 300: codec }),
    fc.record({ tag: fc.constant(300), value: values }),
  ],
];

const examples = fc
  .tuple(fc.constantFrom(...leaves), fc.array(fc.constantFrom(...wrappers), { maxLength: 4 }))
  .map(([leaf, layers]) => layers.reduce((inner, wrap) => wrap(inner), leaf))
  .chain(([codec, values]) => fc.tuple(fc.constant(codec), values));

test('any description reads what it wrote, compiled or not', () => {
  fc.assert(
    fc.property(examples, ([codec, value]) => {
      const bytes = codec.encode(value);
      const compiled = s.compile(codec);
      expect([codec.decode(bytes), compiled.decode(bytes)]).toEqual([value, value]);
      expect(hex(compiled.encode(value))).toBe(hex(bytes));
      expect(codec.explain(bytes)).not.toMatch(/^error/m);
    }),
    { numRuns: 400 },
  );
});

test('records follow one another in files, streams and ranged sources', async () => {
  await fc.assert(
    fc.asyncProperty(
      examples,
      fc.integer({ min: 1, max: 90 }),
      fc.boolean(),
      async ([codec, value], bufferBytes, append) => {
        const file = scratch();
        const writers = [new Writer(), new FileWriter(file, { bufferBytes, append })] as const;
        for (const writer of writers) for (let i = 0; i < 2; i++) codec.write(writer, value);
        writers[1].close();
        const bytes = fs.readFileSync(file);
        expect([hex(bytes), hex(writers[0].toBytes())]).toEqual(
          Array(2).fill(hex(codec.encode(value)).repeat(2)),
        );

        const both = (reader: any) => [codec.read(reader), codec.read(reader)];
        const reader = new FileReader(file, { bufferBytes });
        const chunks = Array.from({ length: Math.ceil(bytes.length / bufferBytes) }, (_, i) =>
          bytes.subarray(i * bufferBytes, (i + 1) * bufferBytes),
        );
        const ranged = await RandomAccessReader.open(new Blob([bytes]), {
          bufferBytes: bufferBytes + 16,
        });
        const results = [
          both(reader),
          await collect(readMessages(chunks, codec.read)),
          await ranged.read(both),
        ];
        reader.close();
        expect(results).toEqual(Array(3).fill([value, value]));
      },
    ),
  );
});

test('damaged bytes give a value or an IoError with an offset, the same when compiled', () => {
  const outcome = (codec: any, bytes: Uint8Array) => {
    try {
      return codec.decode(bytes, { maxItems: 10_000 });
    } catch (error: any) {
      expect([error instanceof IoError, typeof error.offset, error.cause]).toEqual([
        true,
        'number',
        undefined,
      ]);
      return error.message;
    }
  };
  fc.assert(
    fc.property(examples, fc.nat(), fc.nat(255), fc.nat(2), ([codec, value], at, byte, cut) => {
      const whole = codec.encode(value);
      const bytes = whole.slice(0, whole.length - cut);
      bytes[at % bytes.length] = byte;
      expect(outcome(s.compile(codec), bytes)).toEqual(outcome(codec, bytes));
    }),
    { numRuns: 300 },
  );
});
