import { StringDecoder } from 'node:string_decoder';

/** Turns UTF-8 chunks into lines, without their LF or CRLF. */
export class LineSplitter {
  readonly #decoder = new StringDecoder();
  #rest = '';

  /** The length of the line that has not ended yet. */
  get pendingLength(): number {
    return this.#rest.length;
  }

  /** The lines that this chunk completes. */
  write(chunk: Buffer): string[] {
    const text = this.#decoder.write(chunk);
    const hasCarriageReturn = this.#rest.endsWith('\r') || text.includes('\r');
    const lines = text.split('\n');
    lines[0] = this.#rest + lines[0];
    this.#rest = lines.pop() ?? '';
    return hasCarriageReturn
      ? lines.map((line) => (line.endsWith('\r') ? line.slice(0, -1) : line))
      : lines;
  }

  /** The line that has not ended yet, if there is one. */
  flush(): string[] {
    const rest = this.#rest + this.#decoder.end();
    this.#rest = '';
    return rest === '' ? [] : [rest];
  }
}
