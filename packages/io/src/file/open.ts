import { constants } from 'node:fs';
import { flagOption } from '../options/check';
import { IO_OPTIONS, resolveSettings } from '../options/settings';
import { Descriptor } from './descriptor';
import { FileBuffer } from './file-buffer';
import { FileCursor } from './file-cursor';
import type { FileEditorOptions, FileOptions, FileTarget, FileWriterOptions } from './types';

const { O_CREAT, O_RDONLY, O_RDWR, O_TRUNC } = constants;
const FILE_OPTIONS = [...IO_OPTIONS, 'closeDescriptor'];

export function openForReading(target: FileTarget, options: FileOptions = {}): FileCursor {
  const settings = resolveSettings(options, FILE_OPTIONS);
  return new FileCursor(open(target, O_RDONLY, options, settings.bufferBytes), settings, false);
}

export function openForWriting(target: FileTarget, options: FileWriterOptions = {}): FileCursor {
  const settings = resolveSettings(options, [...FILE_OPTIONS, 'append']);
  // Changing some bits of a byte means reading the others, so the file is opened for that too.
  const flags = O_RDWR | O_CREAT | (flagOption('append', options.append, false) ? 0 : O_TRUNC);
  const cursor = new FileCursor(open(target, flags, options, settings.bufferBytes), settings, true);
  cursor.moveTo(cursor.length, 0);
  return cursor;
}

export function openForEditing(target: FileTarget, options: FileEditorOptions = {}): FileCursor {
  const settings = resolveSettings(options, [...FILE_OPTIONS, 'create']);
  const flags = O_RDWR | (flagOption('create', options.create, false) ? O_CREAT : 0);
  return new FileCursor(open(target, flags, options, settings.bufferBytes), settings, false);
}

// When the last instance of a class is collected, V8 throws away the optimised code of every loop
// that used one. A program that opens one file after another would keep warming up again.
const lastClosed = new WeakMap<object, object>();

export function closeFile(file: { readonly _cursor: FileCursor }): void {
  // A subclass may hold anything, and that must not be kept alive.
  if (Object.keys(file).length === 1) lastClosed.set(file.constructor, file);
  file._cursor.close();
}

function open(target: FileTarget, flags: number, options: FileOptions, size: number): FileBuffer {
  const closeDescriptor = flagOption('closeDescriptor', options.closeDescriptor, false);
  return new FileBuffer(new Descriptor(target, flags, closeDescriptor), size);
}
