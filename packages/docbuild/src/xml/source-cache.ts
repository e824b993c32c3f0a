import * as fs from 'node:fs';
import { decodeFile } from './source/encoding';
import { parseXml, type ParsedXml } from './parse';

interface Entry {
  stamp: string;
  text: string;
  encoding: string;
  bom: boolean;
  parsed?: ParsedXml;
}

/** Files as last read and parsed, for the next language or the next build. */
export class SourceCache {
  private readonly entries = new Map<string, Entry>();

  /** Throws Node's errors, and `TextError`. */
  read(file: string, stats: fs.Stats, encoding?: string): string {
    const stamp = `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size} ${stats.ino} ${encoding}`;
    const known = this.entries.get(file);
    if (known?.stamp === stamp) return known.text;
    const decoded = decodeFile(fs.readFileSync(file), { encoding });
    const { text } = decoded;
    this.entries.set(file, {
      stamp,
      ...decoded,
      parsed: known?.text === text ? known.parsed : undefined,
    });
    return text;
  }

  /** How a file that has been read was saved. */
  savedAs(file: string): { encoding: string; bom: boolean } | undefined {
    return this.entries.get(file);
  }

  /** Parses a file that has been read. */
  parse(file: string): ParsedXml {
    const entry = this.entries.get(file)!;
    return (entry.parsed ??= parseXml(entry.text, file));
  }

  /** Frees the files that `keep` rejects. */
  prune(keep: (file: string) => boolean): void {
    for (const file of this.entries.keys()) if (!keep(file)) this.entries.delete(file);
  }
}
