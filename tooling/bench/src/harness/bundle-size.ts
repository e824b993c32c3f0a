import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { printTable, verdict } from './table';

/** Prints what all of a package, with what it uses of core, adds to a browser bundle. */
export function printBundleSize(name: string, targetBytes: number): void {
  const { outputFiles } = buildSync({
    stdin: { contents: `export * from '${name}'`, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  const minified = outputFiles[0]!.contents;
  const gzipped = gzipSync(minified, { level: 9 }).length;
  printTable(
    'Browser bundle, core included',
    ['Minified', 'And gzipped', 'Target'],
    [
      [
        `${minified.length} B`,
        `${gzipped} B`,
        verdict(`under ${targetBytes} B`, gzipped < targetBytes),
      ],
    ],
  );
}
