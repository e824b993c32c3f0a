/** The way from a file of the site back to its top, such as `../../`. */
export function pathToTop(file: string): string {
  return '../'.repeat(file.split('/').length - 1);
}

const TAG =
  /(<(?:a|img|link|video|audio|source|iframe)\s[^>]*>)|(<script\b[^>]*>)([^]*?<\/script>)/g;
const RELATIVE_URL = /\s(?:href|src)="(?![a-z][a-z\d+.-]*:|[/#?"])/gi;

/** Puts `base` before each relative URL. Pages are rendered as if they lay at the site's top. */
export function rebase(html: string, base: string): string {
  if (!base) return html;
  return html.replace(
    TAG,
    (_, tag: string | undefined, script: string, code = '') =>
      (tag ?? script).replace(RELATIVE_URL, (start) => start + base) + code,
  );
}
