// For text as short as a segment, a loop over this table is several times faster than an expression.
const IS_PLAIN = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(/[\w~-]/.test(String.fromCharCode(code))),
);
// What RFC 3986 allows in a segment although encodeURIComponent escapes it: $ & + , : ; = @
const ALLOWED_ESCAPES = /%(?:2[46BC]|3[ABD]|40)/g;
// Browsers read a backslash as a slash, drop tabs and line breaks, and trim spaces off a URL.
const MEANINGFUL = /[/\\?#%\0-\x1f\x7f]/g;

/** A URL parser resolves these two away, even when their dots are percent-encoded. */
export function isDotSegment(text: string): boolean {
  return text.length < 3 && (text === '.' || text === '..');
}

/** Text as one path segment, or null when no segment can hold it. */
export function encodeSegment(text: string): string | null {
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code >= 128 || IS_PLAIN[code] === 0) return escapeSegment(text);
  }
  return text === '' ? null : text;
}

function escapeSegment(text: string): string | null {
  try {
    return isDotSegment(text) ? null : encodeURIComponent(text);
  } catch {
    // Half of a surrogate pair.
    return null;
  }
}

/** A pattern's own text as a segment: `c++` and `@me` stay as their author wrote them. */
export function encodeLiteral(text: string): string {
  return encodeURIComponent(text).replace(ALLOWED_ESCAPES, decodeURIComponent);
}

/** Decodes all of an assembled path that can be decoded without changing where it leads. */
export function toReadable(path: string): string {
  const segments = path.split('/').map((segment, index) => {
    const text = decodeURIComponent(segment).replace(MEANINGFUL, encodeURIComponent);
    // In the first segment of a relative path, a value's colon would make a scheme.
    return index === 0 && segment.includes('%3A') ? text.replaceAll(':', '%3A') : text;
  });
  return segments.join('/').replace(/^ | $/g, '%20');
}
