/** A string literal. Document text enters a Typst file in no other way, so it is never code. */
export function quote(text: string): string {
  const escaped = text.replace(/["\\\0-\x1f\x7f-\x9f\u2028\u2029]/g, (character) =>
    character === '"' || character === '\\'
      ? `\\${character}`
      : `\\u{${character.charCodeAt(0).toString(16)}}`,
  );
  return `"${escaped}"`;
}

export function array(items: string[]): string {
  return `(${items.map((item) => `${item},`).join('')})`;
}

/** A call. An empty argument stands for no content. */
export function call(name: string, ...args: (string | number | boolean)[]): string {
  return `${name}(${args.map((arg) => (arg === '' ? '[]' : arg)).join(',')})`;
}

/** Expressions one after another, as one. */
export function sequence(parts: string[]): string {
  const filled = parts.filter(Boolean);
  return filled.length > 1 ? `{${filled.join(';')}}` : (filled[0] ?? '');
}

export function color(hex: string): string {
  return `rgb(${quote(hex)})`;
}
