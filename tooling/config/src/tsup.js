import { rmSync } from 'node:fs';

/**
 * @typedef {object} PresetOptions
 * @property {Record<string, string>} [entry] Public entries, built with types.
 * @property {Record<string, string>} [programs] Commands and workers: ESM only, without types.
 * @property {boolean} [cjs] False for a package that ships ESM alone.
 */

/**
 * @param {PresetOptions} [options]
 * @returns {import('tsup').Options[]}
 */
export function tsupPreset({ entry = { index: 'src/index.ts' }, programs, cjs = true } = {}) {
  const isWatching = process.argv.includes('--watch');
  // The formats build side by side into one folder, so tsup's own `clean` would race.
  if (!isWatching) rmSync('dist', { recursive: true, force: true });

  /** @type {import('tsup').Options} */
  const common = { target: 'node20.19', removeNodeProtocol: false, dts: { entry } };
  /** @type {import('tsup').Options} */
  const esm = { ...common, format: 'esm', entry: { ...entry, ...programs }, splitting: true };
  /** @type {import('tsup').Options} */
  const commonJs = {
    ...common,
    format: 'cjs',
    entry,
    shims: true,
    // Each watcher of types holds a whole compiler, so one for a package must do.
    dts: !isWatching && common.dts,
    esbuildOptions(options) {
      // A user's jest cannot run `import()` without a flag, so lazy loading becomes `require`.
      options.supported = { ...options.supported, 'dynamic-import': false };
    },
  };
  return cjs ? [esm, commonJs] : [esm];
}
