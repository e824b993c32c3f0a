import { Reader, Writer } from '@zf/io';

export function job(): unknown {
  const bytes = new Writer()
    .writeUInt16BE(513)
    .writeString('5 €', { encoding: 'windows-1252' })
    .toBytes();
  const reader = new Reader(bytes);
  return [[...bytes], reader.readUInt16BE(), reader.readString(3, { encoding: 'windows-1252' })];
}
