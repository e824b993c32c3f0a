import * as s from '@zf/io/struct';
import { contendersFor, mapFields } from '../formats';

const CODECS = {
  u8: s.u8,
  u16: s.u16le,
  u32: s.u32le,
  i32: s.i32le,
  f32: s.f32le,
  text: s.cstring(),
};

export const { decode, encode } = contendersFor((shape, length, { compiles }) => {
  const table = s.array(s.struct(mapFields<s.Format<number | string>>(shape, CODECS)), { length });
  return compiles ? s.compile(table) : table;
});
