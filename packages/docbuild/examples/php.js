// The PHP manual's sources leave out the $ of a variable, and mark a reference with a role.

const prefixed = (element, prefix) => ({ ...element, children: [prefix, ...element.children] });

const isConstant = (field) =>
  field.children.some(
    ({ name, children }) => name === 'modifier' && children.join('').trim() === 'const',
  );

/** @type {import('@zf/docbuild').Plugin} */
export default {
  name: 'php',

  elements: {
    // sort(array &$array)
    parameter(element, { next, parentOf }) {
      if (parentOf(element)?.name !== 'methodparam') return next();
      return next(prefixed(element, element.attributes.role === 'reference' ? '&$' : '$'));
    },

    // protected string $message
    varname(element, { next, parentOf }) {
      const parent = parentOf(element);
      const isProperty = parent?.name === 'fieldsynopsis' && !isConstant(parent);
      return next(isProperty ? prefixed(element, '$') : element);
    },
  },
};
