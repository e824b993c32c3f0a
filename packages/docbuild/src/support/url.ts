const SCHEME = /^([a-z][a-z\d+.-]*):/i;
/** These run code, or show the author's own markup as if it were part of the site. */
const ACTIVE =
  /^(javascript|vbscript|livescript|data|blob|filesystem|jar|view-source|mhtml|mk|ms-its|its|hcp|res|search-ms|ms-msdt)$/i;

/** A URL as a browser would read it, or null if following it could run code. */
export function safeUrl(written: string): string | null {
  // Browsers skip these characters, so "java\nscript:" is a scheme to them.
  const url = written.replace(/[\0-\x1f\x7f]/g, '').trim();
  return url === '' || ACTIVE.test(SCHEME.exec(url)?.[1] ?? '') ? null : url;
}

/** Fills each `{name}` that `values` has, by way of `escape`. */
export function fillPattern(
  pattern: string,
  values: Record<string, string>,
  escape: (value: string, name: string) => string = escapeForUrl,
): string {
  return pattern.replace(/\{(\w+)\}/g, (placeholder, name: string) =>
    Object.hasOwn(values, name) ? escape(values[name]!, name) : placeholder,
  );
}

function escapeForUrl(value: string, name: string): string {
  const escaped = encodeURIComponent(value);
  return name === 'path' ? escaped.replaceAll('%2F', '/') : escaped;
}
