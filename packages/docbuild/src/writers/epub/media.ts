import path from 'node:path';

const IMAGE_TYPES = new Map([
  ['.gif', 'image/gif'],
  ['.jpeg', 'image/jpeg'],
  ['.jpg', 'image/jpeg'],
  ['.png', 'image/png'],
  ['.svg', 'image/svg+xml'],
  ['.webp', 'image/webp'],
]);

/** An image's media type, if it is one that every reader must show. */
export function imageType(file: string): string | undefined {
  return IMAGE_TYPES.get(path.extname(file).toLowerCase());
}

/** Turns into text the links and images that cannot work within a book, and reports each. */
export function removeUnusable(
  html: string,
  pages: ReadonlySet<string>,
  report: (message: string) => void,
): string {
  return html
    .replace(/<a href="([^"]*)"/g, (start, url: string) => {
      const [file = ''] = url.split('#');
      if (file === '' || pages.has(file)) return start;
      const absolute = strictUrl(url);
      if (absolute) return `<a href="${absolute}"`;
      report(`the link to "${url}" leads nowhere in an EPUB, so only its text is kept`);
      return '<a';
    })
    .replace(
      /<img([^>]*) src="([^"]*)" alt="([^"]*)"[^>]*>/g,
      (tag, before: string, src: string, alt: string) => {
        if (imageType(src)) return tag;
        report(`an EPUB cannot show ${path.basename(src)}; use PNG, JPEG, GIF, WebP or SVG`);
        return `<span${before}>${alt || path.basename(src)}</span>`;
      },
    );
}

/** An absolute URL, with the characters encoded that browsers forgive and EPUB does not. */
function strictUrl(url: string): string | undefined {
  const written = url.replaceAll('&quot;', '"').replaceAll('&lt;', '<').replaceAll('&gt;', '>');
  const parts = /^([a-z][a-z\d+.-]*:(?:\/\/[^/?#]*)?)([^#]*)(?:#(.*))?$/is.exec(
    written.replace(/&#(39|x27);/g, '%27'),
  );
  if (!parts || !URL.canParse(written) || /^file:/i.test(written)) return undefined;
  const [, origin = '', rest = '', fragment] = parts;
  if (/["<>]/.test(origin)) return undefined;
  const encode = (part: string): string =>
    part.replace(/%(?![\da-f]{2})|[\s"#<>[\\\]^`{|}]/gi, encodeURIComponent);
  return origin + encode(rest) + (fragment === undefined ? '' : `#${encode(fragment)}`);
}
