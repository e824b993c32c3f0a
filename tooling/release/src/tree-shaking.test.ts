import path from 'node:path';
import { buildSync } from 'esbuild';
import { root } from './support/workspace';

/** The minified size of a browser bundle of `code`. */
function bundleSize(short, code) {
  const { outputFiles } = buildSync({
    stdin: { contents: code, resolveDir: path.join(root, 'packages', short) },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return outputFiles[0].contents.length;
}

test.each([
  ['core', 'ZfError'],
  ['core', 'escapeMarkup'],
  ['defaults', 'Defaults'],
  ['io', 'IoError'],
  ['io', 'Reader'],
  ['io', 'Writer'],
  ['registry', 'RegistryError'],
  ['router-i18n', 'RouterError'],
])('%s: a bundle of %s alone is about as small from the build as from source', (short, name) => {
  const sizeFrom = (file) => bundleSize(short, `export { ${name} } from './${file}';`);
  expect(sizeFrom('dist/index.js')).toBeLessThan(sizeFrom('src/index.ts') * 1.05 + 100);
});
