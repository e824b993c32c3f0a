import type { Contender } from '../harness/measure';
import { makeTexts, seededRandom } from './texts';
import { digest } from './workloads';

export const RECORD_COUNT = 60_000;

/** Little-endian numbers, and NUL-terminated UTF-8, which every rival has. */
export type FieldType = 'u8' | 'u16' | 'u32' | 'i32' | 'f32' | 'text';
export type Shape = Record<string, FieldType>;
export type Row = Record<string, number | string>;

export interface FormatInput {
  kind: 'numbers' | 'strings';
  compiles?: boolean;
}

/** A library's description of `count` records, and how it is run. */
export type Describe = (
  shape: Shape,
  count: number,
  input: FormatInput,
) => {
  decode(bytes: Buffer): Row[];
  encode(rows: Row[]): Uint8Array;
};

// With one shape, V8 would specialise each library's shared code for it, as it cannot in real use.
const SHAPES: Record<FormatInput['kind'], Shape[]> = {
  numbers: [
    { kind: 'u8', port: 'u16', id: 'u32', delta: 'i32', level: 'f32' },
    { x: 'f32', y: 'f32', z: 'f32' },
    { red: 'u8', green: 'u8', blue: 'u8', alpha: 'u8' },
    { tag: 'u16', type: 'u16', count: 'u32', offset: 'u32' },
    { time: 'u32', sensor: 'u16', value: 'i32', flags: 'u8', low: 'f32', high: 'f32', crc: 'u16' },
    { from: 'u32', to: 'u32', weight: 'i32', lane: 'u8', speed: 'u8', grade: 'f32' },
  ],
  strings: [
    { id: 'u32', name: 'text' },
    { key: 'text', value: 'text' },
    { mode: 'u16', path: 'text', size: 'u32' },
    { title: 'text', artist: 'text', year: 'u16', track: 'u8' },
    { code: 'i32', message: 'text' },
    { city: 'text', latitude: 'f32', longitude: 'f32' },
  ],
};

const WRITERS = {
  u8: ['writeUInt8', 2 ** 8],
  u16: ['writeUInt16LE', 2 ** 16],
  u32: ['writeUInt32LE', 2 ** 32],
  i32: ['writeInt32LE', 2 ** 31],
  f32: ['writeFloatLE', 2 ** 16],
} as const;

function makeTables({ kind }: FormatInput): { shape: Shape; rows: Row[]; bytes: Buffer }[] {
  const random = seededRandom();
  const texts = [...makeTexts('ascii', 15_000), ...makeTexts('other', 5000)];
  const count = RECORD_COUNT / SHAPES[kind].length;
  return SHAPES[kind].map((shape) => {
    const bytes = Buffer.alloc(count * 80);
    let at = 0;
    const makeValue = (type: FieldType): number | string => {
      if (type === 'text') {
        const text = texts[random(texts.length)] ?? '';
        at += bytes.write(text, at) + 1;
        return text;
      }
      const [write, bound] = WRITERS[type];
      const value = random(bound) / (type === 'f32' ? 8 : 1);
      at = bytes[write](value, at);
      return value;
    };
    const makeRow = (): Row =>
      Object.fromEntries(Object.entries(shape).map(([name, type]) => [name, makeValue(type)]));
    const rows = Array.from({ length: count }, makeRow);
    return { shape, rows, bytes: Buffer.from(bytes.subarray(0, at)) };
  });
}

export function contendersFor(
  describe: Describe,
): Record<'decode' | 'encode', Contender<FormatInput>> {
  const prepare = (input: FormatInput): (ReturnType<Describe> & { rows: Row[]; bytes: Buffer })[] =>
    makeTables(input).map((table) => ({
      ...table,
      ...describe(table.shape, table.rows.length, input),
    }));
  return {
    decode(input) {
      const tables = prepare(input);
      return () => tables.map(({ decode, bytes }) => JSON.stringify(decode(bytes).slice(-3)));
    },
    encode(input) {
      const tables = prepare(input);
      return () => tables.map(({ encode, rows }) => digest(encode(rows)));
    },
  };
}

/** The shape with a library's own codec for each field. */
export function mapFields<T>(shape: Shape, codecs: Record<FieldType, T>): Record<string, T> {
  return Object.fromEntries(Object.entries(shape).map(([name, type]) => [name, codecs[type]]));
}
