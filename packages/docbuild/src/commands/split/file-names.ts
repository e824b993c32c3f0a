import { readdirSync } from 'node:fs';
import path from 'node:path';
import type { Project } from '../../project/types';
import { isWithin, statOf } from '../../support/paths';
import { idOf, isElement, type SourceElement } from '../../xml/source/nodes';
import { readSource } from '../../xml/source/read';
import type { Source } from '../../xml/source/source';

const MAX_SUFFIX_LENGTH = 80;

/**
 * A path beside the source for each section. It comes from the section's id, so that a translation
 * is cut into the same files as its original. `claimed` collects the paths that are given out.
 */
export function nameSections(
  source: Source,
  sections: readonly SourceElement[],
  project: Project,
  claimed: Set<string>,
): string[] {
  const folder = path.dirname(source.path);
  const stem = path.basename(source.path).replace(/\.\w+(\.in)?$/, '');
  // In lower case, as the files may be checked out where case makes no difference.
  for (const name of readdirSync(folder)) claimed.add(path.join(folder, name).toLowerCase());
  return sections.map((section, index) => {
    const wanted = `${stem}-${suffixOf(section, /[A-Z]/.test(stem)) || index + 1}`;
    for (let attempt = 1; ; attempt++) {
      const file = path.join(folder, `${wanted}${attempt > 1 ? `-${attempt}` : ''}.xml`);
      if (claimed.has(file.toLowerCase()) || meansOtherSection(file, section, project)) continue;
      claimed.add(file.toLowerCase());
      return file;
    }
  });
}

/** The id, less what it shares with its parent's, in the style of the file's own name. */
function suffixOf(section: SourceElement, isCapitalized: boolean): string {
  const wordsOf = (element: SourceElement): string[] =>
    idOf(element)?.match(/[\p{L}\p{N}]+/gu) ?? [];
  const [own, outer] = [wordsOf(section), wordsOf(section.parent!)];
  const shared = own.findIndex((word, i) => word !== outer[i]);
  const words = own.slice(shared === -1 ? -1 : shared);
  const suffix = isCapitalized
    ? words.map((word) => word.replace(/^./u, (first) => first.toUpperCase())).join('')
    : words.join('-');
  return [...suffix].slice(0, MAX_SUFFIX_LENGTH).join('');
}

// Files of one name stand in for each other across languages.
function meansOtherSection(file: string, section: SourceElement, project: Project): boolean {
  const own = project.languages.find(({ dir }) => isWithin(dir, file));
  return project.languages.some(({ dir }) => {
    const twin = own && path.join(dir, path.relative(own.dir, file));
    if (!twin || !statOf(twin)) return false;
    const root = readSource(twin, project.limits).markup.nodes.find(isElement);
    return root?.name !== section.name || idOf(root) !== idOf(section);
  });
}
