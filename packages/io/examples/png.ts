import { crc32 } from 'node:zlib';
import type { Reader, Writer } from '@zf/io';

export const PNG_SIGNATURE = '89504e470d0a1a0a';

export interface Chunk {
  type: string;
  data: Reader;
}

export interface Png {
  width: number;
  height: number;
  bitDepth: number;
  colorType: number;
  interlaced: boolean;
  chunks: string[];
  /** The keywords and values of the tEXt chunks. */
  text: [string, string][];
}

/** Each chunk up to IEND, once its CRC has been checked. */
export function* readChunks(reader: Reader): Generator<Chunk> {
  if (reader.readHex(8) !== PNG_SIGNATURE) throw new Error('not a PNG file');
  for (let type = ''; type !== 'IEND';) {
    const length = reader.readUInt32BE();
    const crc = crc32(reader.peekBytes(4 + length));
    type = reader.readString(4, { encoding: 'ascii' });
    const data = reader.subReader(length);
    if (reader.readUInt32BE() !== crc) throw new Error(`the CRC of chunk ${type} does not match`);
    yield { type, data };
  }
}

export function readPng(reader: Reader): Png {
  const chunks = [...readChunks(reader)];
  const { type, data: header } = chunks[0]!;
  if (type !== 'IHDR') throw new Error(`the first chunk is ${type}, not IHDR`);
  return {
    width: header.readUInt32BE(),
    height: header.readUInt32BE(),
    bitDepth: header.readUInt8(),
    colorType: header.readUInt8(),
    interlaced: header.seek(-1).readUInt8() === 1,
    chunks: chunks.map((chunk) => chunk.type),
    text: chunks
      .filter((chunk) => chunk.type === 'tEXt')
      .map(({ data }) => [
        data.readCString({ encoding: 'latin1' }),
        data.readString(data.available, { encoding: 'latin1' }),
      ]),
  };
}

export function writeChunk(writer: Writer, type: string, data: Uint8Array): void {
  writer
    .writeUInt32BE(data.length)
    .writeString(type, { encoding: 'ascii' })
    .writeBytes(data)
    .writeUInt32BE(crc32(data, crc32(type)));
}
