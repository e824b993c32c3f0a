const ORIGIN = /^https?:\/\/([^/?#]*)/i;

/** Parts an absolute URL into its host and the rest. Anything else is a path already. */
export function splitOrigin(url: string): [host: string | undefined, path: string] {
  const origin = ORIGIN.exec(url);
  return origin ? [origin[1], url.slice(origin[0].length)] : [undefined, url];
}

/** A URL's query with its `?`, as written, except for what a header cannot carry. */
export function queryOf(url: string): string {
  const query = /^[^?#]*(\?[^#]*)/.exec(url)?.[1] ?? '';
  return query.replace(/\p{Surrogate}/gu, '\ufffd').replace(/[^!-~]+/g, encodeURIComponent);
}
