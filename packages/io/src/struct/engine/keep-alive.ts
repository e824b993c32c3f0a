import { MemoryCursor } from '../../cursor/memory-cursor';
import { builtInSettings } from '../../options/settings';
import { Reader } from '../../read/reader';
import { Writer } from '../../write/writer';
import { Layout } from './layout';
import { Origin, scopeAt } from './origin';
import { Session } from './session';

const samples: object[] = [];

/**
 * When the last instance of a class is collected, V8 throws away all optimised code that used one.
 * The state of a call is short-lived, so without a spare set of it each full collection between two
 * calls would make the next several times slower.
 */
export function keepClassesAlive(): void {
  if (samples.length > 0) return;
  const settings = builtInSettings();
  const reader = new Reader(MemoryCursor.forReading(new Uint8Array(0), settings));
  const writer = new Writer(MemoryCursor.forWriting(settings, 0));
  const session = new Session(reader._cursor, undefined);
  samples.push(writer, scopeAt(new Origin(0, reader), session, null, new Layout(session, [])));
}
