import { formatNumber } from '../../model/numbering';
import type { Section } from '../../model/types';

const PREFIXES = new Map(
  Object.entries({
    set: 'se',
    book: 'bk',
    article: 'ar',
    preface: 'pr',
    chapter: 'ch',
    appendix: 'ap',
    part: 'pt',
    reference: 'rn',
    refentry: 're',
    colophon: 'co',
    bibliography: 'bi',
    glossary: 'go',
    index: 'ix',
    setindex: 'si',
    topic: 'to',
  }),
);

/** True for a `section` or a `sect1` to `sect5`, which get pages by their depth. */
export function isNumberedSection({ element = '' }: Section): boolean {
  return /^sect(ion|[1-5])$/.test(element);
}

/** Whether docbook-xsl gives a page to a division that is no numbered section. */
export function isDocbookXslChunk({ element = '' }: Section, parent: Section): boolean {
  return /^(bibliography|glossary|index)$/.test(element)
    ? /^(article|book|part)$/.test(parent.kind)
    : PREFIXES.has(element);
}

/** The names that docbook-xsl makes by counting, such as `ch01s02`, without an extension. */
export function docbookXslNames(root: Section): Map<Section, string> {
  const names = new Map<Section, string>();
  const counts = new Map<string, number>();
  const twoDigits = (count: number): string => String(count).padStart(2, '0');

  const countedName = (section: Section, outer: string, parent?: Section): string | undefined => {
    const { element = '' } = section;
    const prefix = PREFIXES.get(element);
    if (!prefix) return undefined;
    if (element === 'book') {
      for (const name of counts.keys())
        if (!/^(book|set|setindex)$/.test(name)) counts.delete(name);
    }
    const count = (counts.get(element) ?? 0) + 1;
    counts.set(element, count);
    if (element === 'set' && !parent) return 'index';
    const inherits =
      (root.kind === 'set' && !/^(book|set|setindex)$/.test(element)) ||
      (element === 'refentry' && parent?.element === 'reference');
    const number = element === 'appendix' ? formatNumber(count, 'loweralpha') : twoDigits(count);
    return (inherits ? outer : '') + prefix + number;
  };
  const visit = (section: Section, name: string): void => {
    let position = 0;
    for (const child of section.sections) {
      const own = isNumberedSection(child)
        ? `${name}s${twoDigits(++position)}`
        : countedName(child, name, section);
      if (own) names.set(child, own);
      visit(
        child,
        own && (isNumberedSection(child) || isDocbookXslChunk(child, section)) ? own : name,
      );
    }
  };
  visit(root, countedName(root, '') ?? (isNumberedSection(root) ? 's01' : ''));
  return names;
}
