import { constants } from 'node:fs';
import { flagOption } from '../options/check';
import { IO_OPTIONS, resolveSettings, type Settings } from '../options/settings';
import { AppendedContent } from './appended-content';
import { Descriptor } from './descriptor';
import { FileBuffer } from './file-buffer';
import { FileCursor } from './file-cursor';
import type { FileEditorOptions, FileOptions, FileTarget, FileWriterOptions } from './types';
import { UnsizedContent } from './unsized-content';

const { O_CREAT, O_RDONLY, O_RDWR, O_TRUNC } = constants;
const FILE_OPTIONS = [...IO_OPTIONS, 'closeDescriptor'];

export function openForReading(target: FileTarget, options: FileOptions = {}): FileCursor {
  const settings = resolveSettings(options, FILE_OPTIONS);
  return cursorAtStart(open(target, O_RDONLY, options), settings);
}

export function openForWriting(target: FileTarget, options: FileWriterOptions = {}): FileCursor {
  const settings = resolveSettings(options, [...FILE_OPTIONS, 'append']);
  const append = flagOption('append', options.append, false);
  // Changing some bits of a byte means reading the others, so the file is opened for that too.
  const file = open(target, O_RDWR | O_CREAT | (append ? 0 : O_TRUNC), options);
  const content =
    (append || file.isAppendOnly) && file.isRegular ? new AppendedContent(file) : file;
  const cursor = new FileCursor(
    new FileBuffer(file, content, settings.bufferBytes),
    settings,
    true,
  );
  cursor.moveTo(cursor.length, 0);
  return cursor;
}

export function openForEditing(target: FileTarget, options: FileEditorOptions = {}): FileCursor {
  const settings = resolveSettings(options, [...FILE_OPTIONS, 'create']);
  const flags = O_RDWR | (flagOption('create', options.create, false) ? O_CREAT : 0);
  return cursorAtStart(open(target, flags, options), settings);
}

// When the last instance of a class is collected, V8 throws away the optimised code of every loop
// that used one. A program that opens one file after another would keep warming up again.
const lastClosed = new WeakMap<object, object>();

export function closeFile(file: { readonly _cursor: FileCursor }): void {
  // A subclass may hold anything, and that must not be kept alive.
  if (Object.keys(file).length === 1) lastClosed.set(file.constructor, file);
  file._cursor.close();
}

function open(target: FileTarget, flags: number, options: FileOptions): Descriptor {
  return new Descriptor(
    target,
    flags,
    flagOption('closeDescriptor', options.closeDescriptor, false),
  );
}

function cursorAtStart(file: Descriptor, settings: Settings): FileCursor {
  const content = file.reportsSize ? file : UnsizedContent.of(file);
  return new FileCursor(new FileBuffer(file, content, settings.bufferBytes), settings, false);
}
