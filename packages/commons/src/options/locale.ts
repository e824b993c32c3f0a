/** A locale as a BCP 47 tag, from any common spelling: `de_AT`, `de-at`, `de_AT.UTF-8`. */
export function toTag(locale: unknown): string | null {
  const text = typeof locale === 'string' ? locale : (locale as Intl.Locale | null)?.baseName;
  const [, tag] = /^([\w-]+)(?:\.[\w-]+)?(?:@\w+)?$/.exec(text ?? '') ?? [];
  try {
    return tag ? new Intl.Locale(tag.replaceAll('_', '-')).baseName : null;
  } catch {
    return null;
  }
}

/** The tags to try for these locales in turn, each from its most specific: `de-AT`, `de`. */
export function fallbackChain(locales: unknown[]): string[] {
  const chain = locales.flatMap((locale) => {
    const subtags = toTag(locale)?.split('-') ?? [];
    return subtags.map((_, dropped) => subtags.slice(0, subtags.length - dropped).join('-'));
  });
  return [...new Set(chain)];
}
