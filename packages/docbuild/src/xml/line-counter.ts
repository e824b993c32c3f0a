import type { Place } from '../support/errors/diagnostic';

/** Turns offsets into lines and columns. It is quickest when they are asked for in order. */
export class LineCounter {
  line = 0;
  column = 0;
  private lineStart = 0;
  private lineEnd = -1;

  constructor(
    private readonly text: string,
    private readonly file: string,
    private readonly firstLine = 1,
  ) {
    this.line = firstLine - 1;
  }

  moveTo(offset: number): void {
    if (offset < this.lineStart) {
      this.line = this.firstLine - 1;
      this.lineEnd = -1;
    }
    while (this.lineEnd < offset) {
      this.line++;
      this.lineStart = this.lineEnd + 1;
      const next = this.text.indexOf('\n', this.lineStart);
      this.lineEnd = next < 0 ? Infinity : next;
    }
    this.column = offset - this.lineStart + 1;
  }

  placeOf(offset: number): Required<Place> {
    this.moveTo(Math.max(0, offset));
    return { file: this.file, line: this.line, column: this.column };
  }
}
