// The header, segments, sections and symbols of an ELF file, of either width and either byte order.
import {
  array,
  bits,
  byteOrder,
  bytes,
  choice,
  computed,
  cstring,
  enumOf,
  flags,
  magic,
  optional,
  padding,
  pointer,
  struct,
  transform,
  u16,
  u32,
  u64,
  u8,
} from '@zf/io/struct';

const EXTENDED_INDEX = 0xffff;

const word = choice('width', {
  elf32: transform(u32, {
    decode: (value) => BigInt(value),
    encode: (value: bigint) => Number(value),
  }),
  elf64: u64,
});

const Permissions = flags(u32, { execute: 1, write: 2, read: 4 });
const SegmentType = enumOf(
  u32,
  { NULL: 0, LOAD: 1, DYNAMIC: 2, INTERP: 3, NOTE: 4, PHDR: 6, TLS: 7 },
  { allowUnknown: true },
);
const extent = {
  offset: word,
  address: word,
  physicalAddress: word,
  fileSize: word,
  memorySize: word,
};

const Segment = choice('width', {
  elf32: struct({ type: SegmentType, ...extent, permissions: Permissions, alignment: word }),
  elf64: struct({ type: SegmentType, permissions: Permissions, ...extent, alignment: word }),
});

const sectionFields = {
  type: enumOf(
    u32,
    {
      NULL: 0,
      PROGBITS: 1,
      SYMTAB: 2,
      STRTAB: 3,
      RELA: 4,
      HASH: 5,
      DYNAMIC: 6,
      NOTE: 7,
      NOBITS: 8,
      REL: 9,
      DYNSYM: 11,
    },
    { allowUnknown: true },
  ),
  flags: word,
  address: word,
  offset: word,
  size: word,
  link: u32,
  info: u32,
  alignment: word,
  entrySize: word,
};

const SectionHeader = struct({ name: u32, ...sectionFields });

type Table = { sectionsOffset: bigint; sectionSize: number };
type First = { first?: { size: bigint; link: number } };

const headerAt = (table: Table, index: number): bigint =>
  table.sectionsOffset + BigInt(index * table.sectionSize);

/** A name in the string table whose header is the field `strings`. */
const Name = pointer(cstring({ encoding: 'latin1' }), {
  offset: u32,
  base: (fields: { strings: { offset: bigint } }) => fields.strings.offset,
});

const kind = {
  binding: enumOf(bits(4), { LOCAL: 0, GLOBAL: 1, WEAK: 2, UNIQUE: 10 }, { allowUnknown: true }),
  type: enumOf(
    bits(4),
    { NOTYPE: 0, OBJECT: 1, FUNC: 2, SECTION: 3, FILE: 4, TLS: 6, IFUNC: 10 },
    { allowUnknown: true },
  ),
  other: u8,
  section: u16,
};

const Symbols = struct({
  strings: pointer(SectionHeader, {
    offset: (fields: Table & { link: number }) => headerAt(fields, fields.link),
  }),
  symbols: array(
    choice('width', {
      elf32: struct({ name: Name, value: word, size: word, ...kind }),
      elf64: struct({ name: Name, ...kind, value: word, size: word }),
    }),
    { size: 'size' },
  ),
});

const Section = struct({
  name: Name,
  ...sectionFields,
  content: optional(pointer(bytes({ length: 'size' }), { offset: 'offset', lazy: true }), {
    when: ({ type }) => type !== 'NOBITS' && type !== 'NULL',
  }),
  symbolTable: optional(pointer(Symbols, { offset: 'offset', lazy: true }), {
    when: ({ type }) => type === 'SYMTAB' || type === 'DYNSYM',
  }),
});

const File = struct({
  type: enumOf(u16, { NONE: 0, REL: 1, EXEC: 2, DYN: 3, CORE: 4 }, { allowUnknown: true }),
  machine: u16,
  version: u32,
  entry: word,
  segmentsOffset: word,
  sectionsOffset: word,
  flags: u32,
  headerSize: u16,
  segmentSize: u16,
  segmentCount: u16,
  sectionSize: u16,
  shortSectionCount: u16,
  shortNamesIndex: u16,
  // A count or index that does not fit in 16 bits is in the first section's header instead.
  first: optional(pointer(SectionHeader, { offset: 'sectionsOffset' }), { when: 'sectionsOffset' }),
  sectionCount: computed(
    ({ shortSectionCount, first }: First & { shortSectionCount: number }) =>
      shortSectionCount || Number(first?.size ?? 0),
  ),
  namesIndex: computed(({ shortNamesIndex, first }: First & { shortNamesIndex: number }) =>
    shortNamesIndex === EXTENDED_INDEX ? (first?.link ?? 0) : shortNamesIndex,
  ),
  strings: optional(
    pointer(SectionHeader, {
      offset: (fields: Table & { namesIndex: number }) => headerAt(fields, fields.namesIndex),
    }),
    { when: 'sectionCount' },
  ),
  segments: pointer(array(Segment, { length: 'segmentCount' }), { offset: 'segmentsOffset' }),
  sections: pointer(array(Section, { length: 'sectionCount' }), { offset: 'sectionsOffset' }),
});

export const Elf = struct({
  signature: magic('\x7fELF'),
  width: enumOf(u8, { elf32: 1, elf64: 2 }),
  order: enumOf(u8, { LE: 1, BE: 2 }),
  version: u8,
  abi: u8,
  abiVersion: u8,
  unused: padding(7),
  file: byteOrder('order', File),
});
