import { MemoryCursor } from '../cursor/memory-cursor';
import type { IoError } from '../errors/io-error';
import { limitExceeded } from '../errors/messages';
import { checkSynchronous } from '../options/check';
import type { Settings } from '../options/settings';
import { Reader } from '../read/reader';
import type { Inbox } from './inbox';

/**
 * Reads one message, from offset 0. If it runs out of bytes it is called again, from the start,
 * when more have come, so it must be synchronous and change nothing before its last read.
 */
export type Parse<T> = (reader: Reader) => T;

/** A message and its size, or else the bytes that it is known to have at least. */
export type Attempt<T> = { needed: null; message: T; size: number } | { needed: number };

/** A cursor on as much of a message as has arrived. It notes how much a short read wanted. */
class MessageCursor extends MemoryCursor {
  needed: number | null = null;

  // Answering with what has arrived would make a message depend on how its bytes were chunked.
  override get size(): number {
    const problem = 'a message from a stream has no known end; bound it with subReader(length)';
    throw this.error('UNKNOWN_SIZE', problem);
  }

  override shortRead(wanted: number): IoError {
    this.needed ??= this.offset + wanted;
    return super.shortRead(wanted);
  }
}

/** Runs `parse` on the bytes that have arrived, and consumes none of them. */
export function attempt<T>(parse: Parse<T>, inbox: Inbox, settings: Settings): Attempt<T> {
  const { bytes, view, start, length, offset } = inbox;
  // Showing no more than the limit makes it apply however the bytes were chunked.
  const end = start + Math.min(length, settings.maxBufferedBytes);
  const cursor = new MessageCursor(bytes, view, settings).confine(start, end, offset);
  let message: T;
  try {
    message = parse(new Reader(cursor));
  } catch (error) {
    const needed = bytesToWaitFor(cursor, inbox);
    if (needed !== null) return { needed };
    throw error;
  }
  checkSynchronous('parse', message);
  // A parser may have caught its short read, and then its result is not to be trusted.
  const needed = bytesToWaitFor(cursor, inbox);
  return needed === null ? { needed, message, size: cursor.byteEnd } : { needed };
}

/** Null unless the parser ran out of bytes, and more may come. */
function bytesToWaitFor({ needed, settings }: MessageCursor, inbox: Inbox): number | null {
  if (needed === null) return null;
  const limit = settings.maxBufferedBytes;
  if (needed > limit)
    throw limitExceeded('maxBufferedBytes', limit, needed, { offset: inbox.offset });
  if (inbox.failure) throw inbox.failure;
  return inbox.isDone ? null : needed;
}
