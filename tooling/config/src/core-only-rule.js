import path from 'node:path';
import { onImportSource } from './import-sources.js';

/**
 * Keeps a published package from importing any workspace package but core, by name or by path.
 *
 * @type {import('eslint').Rule.RuleModule}
 */
export const coreOnly = {
  meta: {
    type: 'problem',
    schema: [],
    messages: { foreign: 'A published package may import only @zf/core, not "{{source}}".' },
  },
  create(context) {
    const [folder, ownName] = /^.*[\\/]packages[\\/]([^\\/]+)[\\/]/.exec(context.filename) ?? [];
    if (!folder) return {};

    /** @param {string} source */
    const isForeign = (source) => {
      if (source.startsWith('.')) {
        const target = path.resolve(path.dirname(context.filename), source);
        return !(target + path.sep).startsWith(folder);
      }
      const [scope, name] = source.split('/');
      return scope === '@zf' && name !== 'core' && name !== ownName;
    };

    return onImportSource((source, node) => {
      if (isForeign(source)) context.report({ node, messageId: 'foreign', data: { source } });
    });
  },
};
