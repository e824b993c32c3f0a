import { createRequire } from 'node:module';
import type * as BinaryParser from '../../../node_modules/binary-parser/dist/binary_parser';
import { contendersFor, type Row } from '../formats';

// Its `exports` hide its declarations.
const { Parser } = createRequire(import.meta.url)('binary-parser') as typeof BinaryParser;
const METHODS = {
  u8: 'uint8',
  u16: 'uint16le',
  u32: 'uint32le',
  i32: 'int32le',
  f32: 'floatle',
} as const;

export const { decode } = contendersFor((shape, length) => {
  const record = new Parser();
  for (const [name, type] of Object.entries(shape)) {
    if (type === 'text') record.string(name, { zeroTerminated: true });
    else record[METHODS[type]](name);
  }
  const table = new Parser().array('rows', { type: record, length });
  return {
    decode: (bytes) => (table.parse(bytes) as { rows: Row[] }).rows,
    encode() {
      throw new Error('binary-parser cannot encode');
    },
  };
});
