import path from 'node:path';
import { onImportSource } from './import-sources.js';

/**
 * A package's `src` folder, lowest layer first. A name is a folder, or a file without its extension,
 * and may be nested: the longest name that matches wins. `commands/*` makes each folder within
 * `commands` a unit, which the others reach only through its `index`. Names in an inner array share
 * a layer, and may not import each other.
 *
 * @typedef {(string | string[])[]} Layers
 */

/**
 * @param {Layers} layers
 * @param {string} file From `src`, with forward slashes and no extension.
 */
function findLayer(layers, file) {
  const [match] = layers
    .flatMap((names, rank) => [names].flat().map((name) => ({ name, rank })))
    .map((layer) => ({ ...layer, folder: layer.name.replace(/\/\*$/, '') }))
    .filter(({ folder }) => `${file}/`.startsWith(`${folder}/`))
    .sort((a, b) => b.folder.length - a.folder.length);
  if (!match) return undefined;
  const { name, folder, rank } = match;
  const [child] = file.slice(folder.length + 1).split('/');
  return { folder, rank, unit: name === folder ? folder : `${folder}/${child}` };
}

/**
 * Keeps the imports between a package's folders one-way. `src/index` may import anything.
 *
 * @type {import('eslint').Rule.RuleModule}
 */
export const layers = {
  meta: {
    type: 'problem',
    schema: [{ type: 'array', items: { type: ['string', 'array'], items: { type: 'string' } } }],
    messages: {
      order: '{{from}} may import only from the layers below it, and {{to}} is not one of them.',
      entry: '{{from}} may import {{to}} only through its index.',
      unlisted: '{{file}} is in no layer; add it to the list in eslint.config.js.',
    },
  },
  create(context) {
    const [src] = /^.*[\\/]packages[\\/][^\\/]+[\\/]src(?=[\\/])/.exec(context.filename) ?? [];
    if (!src) return {};
    /** @param {string} file */
    const nameOf = (file) =>
      path
        .relative(src, file)
        .replaceAll(path.sep, '/')
        .replace(/\.[cm]?[jt]sx?$/, '') || 'index';

    const file = nameOf(context.filename);
    if (file === 'index') return {};
    const from = findLayer(context.options[0], file);
    if (!from) {
      return { Program: (node) => context.report({ node, messageId: 'unlisted', data: { file } }) };
    }

    return onImportSource((source, node) => {
      if (!source.startsWith('.')) return;
      const target = nameOf(path.resolve(path.dirname(context.filename), source));
      if (target.startsWith('..')) return;
      const to = findLayer(context.options[0], target);
      if (to && (to.rank < from.rank || to.unit === from.unit)) return;
      const data = { from: from.unit, to: to?.unit ?? target };
      if (to?.folder !== from.folder) context.report({ node, messageId: 'order', data });
      else if (target !== to.unit && target !== `${to.unit}/index`) {
        context.report({ node, messageId: 'entry', data });
      }
    });
  },
};
