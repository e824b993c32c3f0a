import type { IoOptions } from '../options/types';

/** A path, a `file:` URL, or an open descriptor. */
export type FileTarget = string | URL | number;

export interface FileOptions extends IoOptions {
  /** Makes `close()` close a descriptor that was passed in. By default that is left to its owner. */
  closeDescriptor?: boolean;
}

export interface FileWriterOptions extends FileOptions {
  /** Keeps what a path already holds, and starts after it. */
  append?: boolean;
}

export interface FileEditorOptions extends FileOptions {
  /** Creates the file if the path does not exist. */
  create?: boolean;
}
