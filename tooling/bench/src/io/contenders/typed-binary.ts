import bin, { type AnySchema } from 'typed-binary';
import { contendersFor, mapFields, type Row } from '../formats';

const CODECS = {
  u8: bin.u8,
  u16: bin.u16,
  u32: bin.u32,
  i32: bin.i32,
  f32: bin.f32,
  text: bin.string,
};
const OPTIONS = { endianness: 'little' } as const;

export const { decode, encode } = contendersFor((shape, length) => {
  const table = bin.arrayOf(bin.object(mapFields<AnySchema>(shape, CODECS)), length);
  return {
    decode: (bytes) => table.read(new bin.BufferReader(bytes.buffer, OPTIONS)) as Row[],
    encode(rows) {
      const buffer = new ArrayBuffer(table.measure(rows).size);
      table.write(new bin.BufferWriter(buffer, OPTIONS), rows);
      return new Uint8Array(buffer);
    },
  };
});
