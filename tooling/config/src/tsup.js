import { existsSync, readdirSync, rmSync } from 'node:fs';
import { markDeclarationsPure } from './pure-declarations.js';

/**
 * @typedef {object} PresetOptions
 * @property {Record<string, string>} [entry] Public entries, built with types.
 * @property {Record<string, string>} [programs] Commands and workers: ESM only, without types.
 * @property {boolean} [cjs] False for a package that ships ESM alone.
 * @property {boolean} [browser] True for a package that users bundle, which must tree-shake.
 */

/**
 * @param {PresetOptions} [options]
 * @returns {import('tsup').Options[]}
 */
export function tsupPreset({
  entry = { index: 'src/index.ts' },
  programs,
  cjs = true,
  browser = false,
} = {}) {
  const hasTypes = !process.argv.includes('--no-dts');
  // The formats build side by side into one folder, so tsup's own `clean` would race.
  if (!process.argv.includes('--watch')) cleanDist(hasTypes);

  /** @type {import('tsup').Options} */
  const common = { target: 'node20.19', removeNodeProtocol: false };
  /** @type {import('tsup').Options} */
  const esm = {
    ...common,
    format: 'esm',
    entry: { ...entry, ...programs },
    splitting: true,
    dts: hasTypes && { entry },
    plugins: browser
      ? [
          {
            name: 'pure-declarations',
            renderChunk: (code) => ({ code: markDeclarationsPure(code) }),
          },
        ]
      : [],
  };
  /** @type {import('tsup').Options} */
  const commonJs = {
    ...common,
    format: 'cjs',
    entry,
    shims: true,
    esbuildOptions(options) {
      // A user's jest cannot run `import()` without a flag, so lazy loading becomes `require`.
      options.supported = { ...options.supported, 'dynamic-import': false };
    },
  };
  return cjs ? [esm, commonJs] : [esm];
}

/**
 * @param {boolean} withTypes False keeps the types of the last full build.
 * @returns {void}
 */
function cleanDist(withTypes) {
  for (const name of existsSync('dist') ? readdirSync('dist') : []) {
    if (withTypes || !/\.d\.c?ts$/.test(name)) rmSync(`dist/${name}`, { recursive: true });
  }
}
