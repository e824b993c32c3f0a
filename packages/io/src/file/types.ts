import type { IoOptions } from '../options/types';

/** A path, a `file:` URL, or an open descriptor. */
export type FileTarget = string | URL | number;

/** The options of every class that works on a file. */
export interface FileOptions extends IoOptions {
  /** Makes `close()` close a descriptor that was passed in. By default that is left to its owner. */
  closeDescriptor?: boolean;
}

/** The options of a `FileWriter`. */
export interface FileWriterOptions extends FileOptions {
  /** Keeps what the file holds, and adds to its end, after whatever other code has appended. */
  append?: boolean;
}

/** The options of a `FileEditor`. */
export interface FileEditorOptions extends FileOptions {
  /** Creates the file if the path does not exist. */
  create?: boolean;
}
