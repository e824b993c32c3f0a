import { createRequire } from 'node:module';
import { contendersFor, mapFields, type Row } from '../formats';

// It has no declarations.
interface Restructure extends Record<
  'uint8' | 'uint16le' | 'uint32le' | 'int32le' | 'floatle',
  object
> {
  String: new (length: null, encoding: string) => object;
  Struct: new (fields: object) => object;
  Array: new (
    item: object,
    length: number,
  ) => { fromBuffer(bytes: Buffer): Row[]; toBuffer(rows: Row[]): Uint8Array };
}

const r = createRequire(import.meta.url)('restructure') as Restructure;
const CODECS = {
  u8: r.uint8,
  u16: r.uint16le,
  u32: r.uint32le,
  i32: r.int32le,
  f32: r.floatle,
  text: new r.String(null, 'utf8'),
};

export const { decode, encode } = contendersFor((shape, length) => {
  const table = new r.Array(new r.Struct(mapFields(shape, CODECS)), length);
  return { decode: (bytes) => table.fromBuffer(bytes), encode: (rows) => table.toBuffer(rows) };
});
