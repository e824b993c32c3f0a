// Browsers send a handful. The rest of a longer list would only cost time.
const MAX_LANGUAGES = 32;

/** The language ranges of an Accept-Language header. */
export interface AcceptLanguage {
  /** Most wanted first. */
  readonly wanted: string[];
  /** Those with `q=0`. */
  readonly refused: string[];
}

/** Parses an Accept-Language header. An entry with a malformed weight is left out. */
export function parseAcceptLanguage(header: string): AcceptLanguage {
  const entries = header
    .split(',', MAX_LANGUAGES)
    .map((entry) => {
      const [tag = '', weight = '1'] = entry.split(/;\s*q\s*=/i, 2);
      return { tag: tag.trim(), weight: parseFloat(weight) };
    })
    .filter(({ weight }) => weight >= 0)
    .sort((a, b) => b.weight - a.weight);
  return {
    wanted: entries.filter(({ weight }) => weight > 0).map(({ tag }) => tag),
    refused: entries.filter(({ weight }) => weight === 0).map(({ tag }) => tag),
  };
}

/** The value of one cookie in a Cookie header. A locale holds nothing that would need decoding. */
export function readCookie(header: string, name: string): string | undefined {
  for (const pair of header.split(';')) {
    const equals = pair.indexOf('=');
    if (equals >= 0 && pair.slice(0, equals).trim() === name) {
      return pair
        .slice(equals + 1)
        .trim()
        .replace(/^"(.*)"$/, '$1');
    }
  }
  return undefined;
}
