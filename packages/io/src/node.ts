export { IoError, type IoErrorCode } from './errors/io-error';
export { FileEditor } from './file/file-editor';
export { FileReader } from './file/file-reader';
export { FileWriter } from './file/file-writer';
export type { FileEditorOptions, FileOptions, FileTarget, FileWriterOptions } from './file/types';
export type { Parse } from './stream/attempt';
export { readMessages, StreamReader } from './stream/stream-reader';
export { StreamWriter } from './stream/stream-writer';
export type { ByteSink, ByteSource, StreamOptions } from './stream/types';
