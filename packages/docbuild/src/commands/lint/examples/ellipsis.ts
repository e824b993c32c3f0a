const DOTS = String.raw`(?:\.{3,}|…|\[\.{3}\])`;
// Dots before a name, a bracket or a string are the spread operator.
const NOT_SPREAD = String.raw`(?![ \t]*[\w$&[({'"])`;
const AS_VALUE = new RegExp(
  String.raw`(?<=(?:[=:?]|=>|\breturn)[ \t]{0,40})${DOTS}${NOT_SPREAD}`,
  'g',
);
const AS_ITEM = new RegExp(
  String.raw`,[ \t]*${DOTS}(?=\s*[)\]}])|${DOTS}${NOT_SPREAD}(?:[ \t]*[,;])?`,
  'g',
);

/**
 * Takes out the dots that stand for code left out, and keeps every other character in its place.
 * Where a value is due, a zero takes their place.
 */
function withoutEllipses(code: string): string {
  return code
    .replace(AS_VALUE, (dots) => '0'.padEnd(dots.length))
    .replace(AS_ITEM, (dots) => ' '.repeat(dots.length));
}

/** The code as written, and then without its ellipses if it has any. */
export function readingsOf(code: string): string[] {
  return [...new Set([code, /\.\.\.|…/.test(code) ? withoutEllipses(code) : code])];
}
