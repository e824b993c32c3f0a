// A PNG file, read and written. Lengths and CRCs are verified on reading, and derived on writing.
import { crc32 } from 'node:zlib';
import {
  array,
  bool,
  bytes,
  checksum,
  cstring,
  enumOf,
  magic,
  sized,
  string,
  struct,
  u32be,
  u8,
  union,
} from '@zf/io/struct';

const latin1 = { encoding: 'latin1' };

const Body = union(
  string({ length: 4, encoding: 'ascii' }),
  {
    IHDR: struct({
      width: u32be,
      height: u32be,
      bitDepth: u8,
      colorType: enumOf(u8, { gray: 0, rgb: 2, palette: 3, grayAlpha: 4, rgba: 6 }),
      compression: u8,
      filter: u8,
      interlaced: bool,
    }),
    PLTE: array(struct({ red: u8, green: u8, blue: u8 })),
    IDAT: bytes(),
    tEXt: struct({ keyword: cstring(latin1), text: string(latin1) }),
    IEND: struct({}),
  },
  bytes(),
);

export const Signature = magic('\x89PNG\r\n\x1a\n');

export const Chunk = struct({
  length: u32be,
  // The length leaves out the four bytes of the type, and the CRC covers them.
  body: sized(Body, { length: 'length', adjust: 4 }),
  crc: checksum(u32be, crc32, { from: 'body' }),
});

export const Png = struct({
  signature: Signature,
  chunks: array(Chunk, { until: ({ body }) => body.tag === 'IEND' }),
  trailer: bytes(),
});
