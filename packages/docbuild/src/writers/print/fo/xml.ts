import { escapeMarkup } from '@zf/core';

export type Attributes = Record<string, string | number | false | undefined>;

/** Escapes text, less the characters that XML cannot hold. */
export function xmlText(text: string): string {
  return escapeMarkup(text.replace(/[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g, ''));
}

/** An XSL-FO element. Attributes that are false or undefined are left out. */
export function fo(name: string, attributes: Attributes = {}, content: string = ''): string {
  let tag = `<fo:${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false) tag += ` ${key}="${xmlText(String(value))}"`;
  }
  return content ? `${tag}>${content}</fo:${name}>` : `${tag}/>`;
}

/** A URI with nothing in it that would end FO's `url('…')` or upset Java's parser. */
export function uri(address: string): string {
  const escaped = address.replace(/%(?![0-9a-f]{2})|[^\w\-.~:/?#@!$&*+,;=%]/giu, (character) =>
    [...Buffer.from(character)]
      .map((byte) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`)
      .join(''),
  );
  return `url('${escaped}')`;
}
