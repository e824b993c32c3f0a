import { parse } from 'acorn';

const INERT = new Set(['ArrowFunctionExpression', 'FunctionExpression', 'Identifier', 'Literal']);

/**
 * Marks every top-level initializer of a bundle as pure, so that a user's bundler drops what is
 * unused. `sideEffects: false` says that of whole files only, and once the source is one file, a
 * class with a static block or a table built by a call would be kept with all that it names.
 *
 * @param {string} code An ES module as esbuild writes it, with classes as `var X = class {}`.
 * @returns {string}
 */
export function markDeclarationsPure(code) {
  const declarators = parse(code, { ecmaVersion: 'latest', sourceType: 'module' }).body.flatMap(
    (statement) => (statement.type === 'VariableDeclaration' ? statement.declarations : []),
  );
  let result = '';
  let copied = 0;
  for (const { id, init, start, end } of declarators) {
    const marked = init && markPure(id, init, code);
    if (!marked) continue;
    result += code.slice(copied, start) + marked;
    copied = end;
  }
  return result + code.slice(copied);
}

/**
 * @param {import('acorn').Pattern} id
 * @param {import('acorn').Expression} init
 * @param {string} code
 * @returns {string | null} The declarator's new text, or null to leave it.
 */
function markPure(id, init, code) {
  const source = code.slice(init.start, init.end);
  if (id.type === 'Identifier') {
    if (INERT.has(init.type)) return null;
    // A class without a name takes that of its variable.
    const isClass = init.type === 'ClassExpression';
    return pure(
      id.name,
      isClass ? `{ const ${id.name} = ${source}; return ${id.name}; }` : `(${source})`,
    );
  }
  if (id.type !== 'ObjectPattern') return null;
  // Bundlers keep every destructuring, as it may run a getter.
  const object = `destructured$${id.start}`;
  const declarators = [pure(object, `(${source})`)];
  for (const property of id.properties) {
    if (property.type !== 'Property' || property.computed) return null;
    const { key, value } = property;
    if (key.type !== 'Identifier' || value.type !== 'Identifier') return null;
    declarators.push(pure(value.name, `${object}.${key.name}`));
  }
  return declarators.join(', ');
}

/**
 * @param {string} name
 * @param {string} body
 * @returns {string}
 */
function pure(name, body) {
  return `${name} = /* @__PURE__ */ (() => ${body})()`;
}
