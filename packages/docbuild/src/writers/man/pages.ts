import type { Manual, Refentry, Section } from '../../model/types';
import { allSections, visitContent } from '../../model/walk';
import { describePlace, diagnosticAt, type Diagnostic } from '../../support/errors/diagnostic';

/** One reference entry, with the names of its files. */
export interface Page {
  section: Section;
  entry: Refentry;
  /** The file's name without the volume. */
  name: string;
  volume: string;
  file: string;
  /** The files for its other names. */
  stubs: string[];
  /** Names that differ from `file` only in case. Where case is ignored, a stub would replace it. */
  copies: string[];
}

const MAX_NAME_LENGTH = 80;

/** Names the pages, so that no two of them share a file even where case is ignored. */
export function planPages(manual: Manual, warn: (problem: Diagnostic) => void): Page[] {
  const owners = new Map<string, Page>();
  const pages = allSections(manual.root).flatMap((section): Page[] => {
    const { refentry: entry } = section;
    if (!entry) return [];
    const name = fileName(entry.names[0] ?? (entry.title || section.id));
    const volume = entry.volume ? fileName(entry.volume) : defaultVolume(section);
    return [{ section, entry, name, volume, file: `${name}.${volume}`, stubs: [], copies: [] }];
  });
  const clashes = pages.flatMap((page) => {
    const owner = owners.get(page.file.toLowerCase());
    if (!owner) owners.set(page.file.toLowerCase(), page);
    return owner ? { page, owner } : [];
  });
  for (const { page, owner } of clashes) {
    const { name } = page;
    for (let count = 2; owners.has(page.file.toLowerCase()); count++) {
      page.name = `${name}-${count}`;
      page.file = `${page.name}.${page.volume}`;
    }
    owners.set(page.file.toLowerCase(), page);
    const message = `${owner.file} is the page of the entry at ${describePlace(owner.section)}, so this one is written as ${page.file}`;
    warn(diagnosticAt(page.section, 'duplicate-page', message));
  }
  for (const page of pages) {
    for (const name of page.entry.names.slice(1)) {
      const file = `${fileName(name)}.${page.volume}`;
      const owner = owners.get(file.toLowerCase());
      if (!owner || owner === page) {
        owners.set(file.toLowerCase(), page);
        const isVariant = file.toLowerCase() === page.file.toLowerCase();
        if (file !== page.file) (isVariant ? page.copies : page.stubs).push(file);
      } else {
        const message = `the name "${name}" gets no file, as ${file} belongs to the entry at ${describePlace(owner.section)}`;
        warn(diagnosticAt(page.section, 'duplicate-page', message));
      }
    }
  }
  return pages;
}

/** A name that every system takes for a file's, and that a `.so` request can hold. */
function fileName(name: string): string {
  return [...name.replace(/[\s\p{Cc}/\\:*?"<>|]|^\.|\.$/gu, '_')]
    .slice(0, MAX_NAME_LENGTH)
    .join('')
    .replace(/^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i, '$1_');
}

/** Functions belong in section 3, and commands in 1. */
function defaultVolume(entry: Section): string {
  let volume = '1';
  for (const section of allSections(entry)) {
    visitContent(section, (node) => {
      const element = typeof node === 'object' && 'element' in node ? node.element : '';
      if (/^(funcprototype|(method|constructor|destructor)synopsis)$/.test(element ?? ''))
        volume = '3';
    });
  }
  return volume;
}
