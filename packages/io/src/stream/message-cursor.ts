import { MemoryCursor } from '../cursor/memory-cursor';
import type { IoError } from '../errors/io-error';

/** A cursor on as much of a message as has arrived. It notes how much more a short read wanted. */
export class MessageCursor extends MemoryCursor {
  /** The bytes that the message is known to have at least, or 0 if no read fell short. */
  needed = 0;

  // Answering with what has arrived would make a message depend on how its bytes were chunked.
  override get size(): number {
    const problem = 'a message from a stream has no known end; bound it with subReader(length)';
    throw this.error('UNKNOWN_SIZE', problem);
  }

  override shortRead(wanted: number): IoError {
    this.needed ||= this.offset + wanted;
    return super.shortRead(wanted);
  }
}
