// The entries of a ZIP archive, ZIP64 included. Their content is read only when it is asked for.
import { isUtf8 } from 'node:buffer';
import { crc32, inflateRawSync } from 'node:zlib';
import { cp437, decodeString, encodeString, type Reader } from '@zf/io';
import {
  array,
  bytes,
  codec,
  computed,
  enumOf,
  flags,
  magic,
  optional,
  padding,
  pointer,
  sized,
  struct,
  transform,
  u16le,
  u32le,
  u64le,
  union,
  type Infer,
} from '@zf/io/struct';

const END_BYTES = 22;
const LOCATOR_BYTES = 20;
const IN_ZIP64_EXTRA = 0xffffffff;

const size64 = transform(u64le, { decode: Number, encode: (size: number) => size });

// Many programs write UTF-8 without the flag for it.
const Name = transform(bytes({ length: 'nameLength' }), {
  decode: (name) =>
    isUtf8(name) ? decodeString(name, { bom: false }) : (cp437.decode(name, true) ?? ''),
  encode: (name) => encodeString(name),
});

const Extra = union(
  u16le,
  { 1: sized(array(size64), { length: u16le }) },
  bytes({ length: u16le }),
);

const LocalFile = struct({
  signature: magic('PK\x03\x04'),
  repeatedFields: padding(22),
  nameLength: u16le,
  extraLength: u16le,
  name: bytes({ length: 'nameLength' }),
  extra: bytes({ length: 'extraLength' }),
  data: bytes({ length: 'actual.packedSize' }),
});

type Sizes = { size: number; packedSize: number; headerOffset: number };

/** A number that does not fit in 32 bits is in the ZIP64 extra field instead. */
function actualSizes(fields: Sizes & { extras: Infer<typeof Extra>[] }): Sizes {
  const large = fields.extras.flatMap((extra) => (extra.tag === 1 ? extra.value : []));
  const actual = (small: number): number =>
    small === IN_ZIP64_EXTRA ? (large.shift() ?? small) : small;
  return {
    size: actual(fields.size),
    packedSize: actual(fields.packedSize),
    headerOffset: actual(fields.headerOffset),
  };
}

const base = (fields: { directory: { shift: number } }): number => fields.directory.shift;

const Entry = struct({
  signature: magic('PK\x01\x02'),
  madeBy: u16le,
  needs: u16le,
  flags: flags(u16le, { encrypted: 1, hasDescriptor: 8, utf8: 0x800 }),
  method: enumOf(u16le, { stored: 0, deflated: 8 }, { allowUnknown: true }),
  time: u16le,
  date: u16le,
  crc: u32le,
  packedSize: u32le,
  size: u32le,
  nameLength: u16le,
  extraLength: u16le,
  commentLength: u16le,
  disk: u16le,
  internalAttributes: u16le,
  externalAttributes: u32le,
  headerOffset: u32le,
  name: Name,
  extras: array(Extra, { size: 'extraLength' }),
  comment: bytes({ length: 'commentLength' }),
  actual: computed(actualSizes),
  local: pointer(LocalFile, { offset: 'actual.headerOffset', base, lazy: true }),
});

const End = struct({
  signature: magic('PK\x05\x06'),
  disks: padding(6),
  count: u16le,
  size: u32le,
  offset: u32le,
  comment: bytes({ length: u16le }),
});

const End64 = struct({
  signature: magic('PK\x06\x06'),
  disks: padding(28),
  count: size64,
  size: size64,
  offset: size64,
});

const Locator = struct({
  signature: magic('PK\x06\x07'),
  disk: u32le,
  end: pointer(End64, { offset: u64le }),
});

type Found = { end: number; locator: number | null };

// The end record is followed by a comment of up to 64 KiB, so it has to be searched for.
function findEnd(reader: Reader): Found {
  const last = reader.size - END_BYTES;
  for (let end = last; end >= Math.max(0, last - 0xffff); end--) {
    if (reader.seek(end).readUInt32LE() !== 0x06054b50) continue;
    if (reader.skip(16).readUInt16LE() > reader.available) continue;
    const locator = end - LOCATOR_BYTES;
    const isZip64 = locator >= 0 && reader.seek(locator).readUInt32LE() === 0x07064b50;
    return { end, locator: isZip64 ? locator : null };
  }
  throw new Error('not a ZIP file');
}

export const Zip = struct({
  found: codec({
    read: (reader) => reader.peek(findEnd),
    write() {
      throw new Error('this description only reads');
    },
  }),
  end: pointer(End, { offset: 'found.end' }),
  locator: optional(pointer(Locator, { offset: 'found.locator' }), {
    when: (fields: { found: Found }) => fields.found.locator !== null,
  }),
  // A self-extracting archive has a program in front, which its offsets may leave out.
  directory: computed(
    ({
      found,
      end,
      locator,
    }: {
      found: Found;
      end: Infer<typeof End>;
      locator?: Infer<typeof Locator>;
    }) =>
      locator ? { ...locator.end, shift: 0 } : { ...end, shift: found.end - end.size - end.offset },
  ),
  entries: pointer(array(Entry, { length: 'directory.count' }), {
    offset: 'directory.offset',
    base,
  }),
});

/** An entry's content, once its CRC has been checked. */
export function extract({
  name,
  flags,
  method,
  crc,
  actual,
  local,
}: Infer<typeof Entry>): Uint8Array {
  if (flags.encrypted || typeof method === 'number') {
    throw new Error(`${name} is encrypted, or neither stored nor deflated`);
  }
  const { data } = local.get();
  const content =
    method === 'stored' ? data : inflateRawSync(data, { maxOutputLength: actual.size + 1 });
  if (crc32(content) !== crc) throw new Error(`the CRC of ${name} does not match`);
  return content;
}
