// Two of the PostgreSQL manual's conventions.

/** @type {import('@zf/docbuild').Plugin} */
export default {
  name: 'postgres',

  elements: {
    // abs(-17.4) → 17.4
    returnvalue: (_element, { next }) => ['→ ', ...next()],
  },

  // "See SELECT", not "See SELECT(7)". The volume is the last part of an entry's title.
  referenceText({ element, title, style }) {
    if (element.name !== 'refentry' || element.attributes.xreflabel || style) return undefined;
    const meta = element.children.find((child) => child.name === 'refmeta');
    return meta?.children.some((child) => child.name === 'manvolnum')
      ? title.slice(0, -1)
      : undefined;
  },
};
