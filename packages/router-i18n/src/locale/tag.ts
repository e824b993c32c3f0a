const WELL_FORMED = /^[a-z]{2,8}(?:[-_][a-z\d]{1,8})*$/i;

export function isTag(value: unknown): value is string {
  return typeof value === 'string' && WELL_FORMED.test(value);
}

/** The form in which tags are compared: `de_DE`, `de-DE` and `de_DE.UTF-8` are all `de-de`. */
export function foldTag(tag: string): string {
  return tag
    .replace(/[.@].*/s, '')
    .replaceAll('_', '-')
    .toLowerCase();
}

/**
 * The offer that best serves a wanted tag: the same tag, then a more general one, then another
 * variety of the language, in the same script where there is one.
 */
export function closestTag<Offer extends { readonly key: string }>(
  wanted: string,
  offers: readonly Offer[],
): Offer | undefined {
  const key = foldTag(wanted);
  const language = languageOf(key);
  const related = offers.filter((offer) => languageOf(offer.key) === language);
  if (related.length < 2) return related[0];
  const exact = related.find((offer) => offer.key === key);
  if (exact) return exact;

  const script = scriptOf(key);
  const legible = related.filter((offer) => scriptOf(offer.key) === script);
  const pool = legible.length > 0 ? legible : related;
  const general = pool.filter((offer) => key.startsWith(`${offer.key}-`));
  return general.sort((a, b) => b.key.length - a.key.length)[0] ?? pool[0];
}

function languageOf(key: string): string {
  return key.split('-', 1)[0]!;
}

function scriptOf(key: string): string | undefined {
  try {
    return new Intl.Locale(key).maximize().script;
  } catch {
    return undefined;
  }
}
