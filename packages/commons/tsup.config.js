import { readFile } from 'node:fs/promises';
import { tsupPreset } from '@zf/config/tsup';

// The modules that the source loads with `import()`.
const LAZY =
  /src[\\/](exec[\\/]run|http[\\/]exchange|modes[\\/](record|replay)|email[\\/](instrument|sendmail))\.ts$/;

const [esm, commonJs] = tsupPreset();

export default [
  {
    ...esm,
    esbuildOptions(options) {
      // The import below is dropped from the output, once it has shaped the chunks.
      options.logOverride = { 'ignored-bare-import': 'silent' };
    },
    esbuildPlugins: [
      {
        // esbuild makes a chunk for each set of entries that share code, and Node pays for each file.
        // If every lazy module reaches the index, all that loads at the start is one chunk.
        name: 'one-start-chunk',
        setup(build) {
          build.onLoad({ filter: LAZY }, async ({ path }) => ({
            contents: `import '../index';${await readFile(path, 'utf8')}`,
            loader: 'ts',
          }));
        },
      },
    ],
  },
  commonJs,
];
