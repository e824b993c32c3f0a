import { allocate, asUint8Array, type Bytes } from '../cursor/bytes';
import { invalidArgument } from '../errors/messages';

/** Anything of a known size that can give a range of its bytes, such as a file behind HTTP. */
export interface RangeSource {
  /** The number of bytes in all. */
  readonly size: number;
  /** Gives `length` bytes from `offset`. If it gives fewer, it is asked again for the rest. */
  read(offset: number, length: number, signal?: AbortSignal): Bytes | Promise<Bytes>;
}

/** What is used of a `Blob`. */
interface BlobLike {
  readonly size: number;
  slice(start: number, end: number): { arrayBuffer(): Promise<ArrayBuffer> };
}

/** What is used of Node's `FileHandle`. */
interface FileHandleLike {
  stat(): Promise<{ size: number }>;
  read(
    buffer: Uint8Array,
    offset: number,
    length: number,
    position: number,
  ): Promise<{ bytesRead: number }>;
}

/** A `Blob` or `File`, a `FileHandle` of Node, or a `RangeSource`. */
export type RandomAccessSource = BlobLike | FileHandleLike | RangeSource;

export function checkRangeSource(source: RandomAccessSource): void {
  const isObject = typeof source === 'object' && source !== null;
  if (isObject && 'stat' in source && 'read' in source) return;
  const hasSize =
    isObject && 'size' in source && Number.isSafeInteger(source.size) && source.size >= 0;
  if (hasSize && ('slice' in source || typeof source.read === 'function')) return;
  throw invalidArgument(
    'source',
    'a Blob, a FileHandle, or an object with size and read()',
    source,
  );
}

export async function openRangeSource(source: RandomAccessSource): Promise<RangeSource> {
  if ('slice' in source) {
    return {
      size: source.size,
      read: (offset, length) => source.slice(offset, offset + length).arrayBuffer(),
    };
  }
  if (!('stat' in source)) return source;
  const read = async (offset: number, length: number): Promise<Uint8Array> => {
    const bytes = allocate(length);
    const { bytesRead } = await source.read(bytes, 0, length, offset);
    return bytes.subarray(0, bytesRead);
  };
  const { size } = await source.stat();
  if (size === 0 && (await read(0, 1)).length > 0) {
    throw new Error('it reports no size; read it with FileReader or StreamReader');
  }
  return { size, read };
}

/** Exactly `length` bytes, in memory that the source cannot reuse. */
export async function readRange(
  source: RangeSource,
  offset: number,
  length: number,
  signal?: AbortSignal,
): Promise<Uint8Array> {
  const bytes = allocate(length);
  for (let done = 0; done < length;) {
    const wanted = length - done;
    const part = asUint8Array(await source.read(offset + done, wanted, signal), 'a range');
    // A server that ignores Range sends the whole file, which must not pass for the part.
    if (part.length === 0 || part.length > wanted) {
      throw new Error(
        `it gave ${part.length} bytes when asked for ${wanted} at offset ${offset + done}`,
      );
    }
    bytes.set(part, done);
    done += part.length;
  }
  return bytes;
}
