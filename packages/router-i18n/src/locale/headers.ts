// Browsers send a handful. The rest of a longer list would only cost time.
const MAX_LANGUAGES = 32;

/** The tags of an Accept-Language header, the most wanted first, without those that it refuses. */
export function parseAcceptLanguage(header: string): string[] {
  return header
    .split(',', MAX_LANGUAGES)
    .map((entry) => {
      const [tag, weight] = entry.split(/;\s*q=/i, 2);
      return { tag: tag!.trim(), weight: Number(weight ?? 1) };
    })
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight)
    .map(({ tag }) => tag);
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
