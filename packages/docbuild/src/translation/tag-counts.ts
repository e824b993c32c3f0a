import { skimTags } from '../xml/syntax/skim';
import type { TagCount } from './types';

// Inline markup varies with a language's grammar, so only the structure is compared.
const COUNTED = new Set(
  `chapter appendix section sect1 sect2 sect3 sect4 sect5 simplesect refentry refsect1 refsect2
  refsection para simpara example informalexample programlisting screen synopsis figure imagedata
  table informaltable row tr itemizedlist orderedlist variablelist listitem procedure step note tip
  important caution warning footnote glossentry qandaentry include`.split(/\s+/),
);

// No tree is built, as the counts matter most for a file that a translator has broken.
function countTags(text: string): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { name } of skimTags(text, { inEntities: true })) {
    if (COUNTED.has(name)) counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  return counts;
}

export function differingTagCounts(sourceText: string, translationText: string): TagCount[] {
  const source = countTags(sourceText);
  const translation = countTags(translationText);
  return [...COUNTED]
    .map((tag) => ({ tag, source: source.get(tag) ?? 0, translation: translation.get(tag) ?? 0 }))
    .filter((count) => count.source !== count.translation);
}
