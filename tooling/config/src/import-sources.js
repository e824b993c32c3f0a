const SELECTOR = [
  ':matches(ImportDeclaration, ImportExpression, ExportAllDeclaration) > Literal.source',
  'ExportNamedDeclaration > Literal.source',
  'CallExpression[callee.name="require"] > Literal',
  'TSImportType > Literal',
].join(', ');

/**
 * A rule's listener for each module that a file names, in any form of import, types included.
 *
 * @param {(source: string, node: import('eslint').Rule.Node) => void} visit
 * @returns {import('eslint').Rule.RuleListener}
 */
export function onImportSource(visit) {
  return {
    /** @param {import('eslint').Rule.Node} node */
    [SELECTOR]: (node) => visit('value' in node ? String(node.value) : '', node),
  };
}
