/** What a file holds, as its buffer sees it. A `Descriptor` is the plain case. */
export interface Content {
  /** The bytes known to exist. Content of unknown size looks whether it has `wanted` bytes. */
  size(wanted?: number): number;
  /** The whole size, where finding it takes more than `size` does. */
  measure?(): number;
  /** Reads at least `min` bytes, or up to the end, and returns how many. */
  read(into: Uint8Array, min: number, offset: number): number;
  /** Throws if the byte at `offset`, which exists, cannot be replaced. */
  checkOverwrite(offset: number): void;
  write(bytes: Uint8Array, offset: number): void;
  resize(size: number): void;
  /** Takes in what other code has written. */
  refresh?(): void;
  close(): void;
}
