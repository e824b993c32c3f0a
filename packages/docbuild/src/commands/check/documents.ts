import { loadDocument } from '../../project/load/load';
import { Locator } from '../../project/load/locator';
import type { Target } from '../../project/targets';
import type { Project } from '../../project/types';
import type { SourceCache } from '../../xml/source-cache';
import type { LoadedDocument } from '../../xml/types';

const INCLUDE = /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<\w+:include\s[^<>]*>/g;

export interface Documents {
  manual: LoadedDocument;
  /** The files to check that the master does not reach, each loaded on its own. */
  loose: LoadedDocument[];
}

/** Loads a language's whole manual even for one file, whose links may lead anywhere in it. */
export function loadDocuments(project: Project, target: Target, cache: SourceCache): Documents {
  const { language } = target;
  const load = (file?: string): LoadedDocument =>
    loadDocument(project, language, { tolerant: true, cache, file });
  const manual = load();
  const locator = new Locator(project, language);
  const all = [manual];
  const add = (file: string): void => {
    if (!all.some(({ files }) => files.has(file))) all.push(load(file));
  };
  // Without the master's entities, every file would seem to be at fault.
  if (!isMalformed(manual, manual.master)) {
    for (const document of all) hiddenIncludes(document, locator).forEach(add);
  }
  target.files?.forEach(add);
  return { manual, loose: all.slice(1) };
}

function isMalformed({ problems }: LoadedDocument, file: string): boolean {
  return problems.some((problem) => problem.file === file && problem.rule === 'malformed-xml');
}

/** The files that a malformed one would include, whose faults it must not hide. */
function hiddenIncludes(document: LoadedDocument, locator: Locator): string[] {
  return [...document.files.values()]
    .filter(({ path: file }) => isMalformed(document, file))
    .flatMap(({ path: file, text }) =>
      (text.match(INCLUDE) ?? []).flatMap((tag) => {
        if (tag.startsWith('<!') || /\s(parse\s*=\s*.text|xpointer)/.test(tag)) return [];
        const href = /\shref\s*=\s*["']([^"']+)/.exec(tag)?.[1];
        const found = href ? locator.find(href, file) : undefined;
        return found?.status === 'found' && !locator.isBorrowed(found.file) ? found.file : [];
      }),
    );
}

/** One tree of them all, in which links and ids can be checked across files. */
export function joinDocuments({ manual, loose }: Documents): LoadedDocument {
  const all = [manual, ...loose];
  // They come first, so that a copy of one of the manual's files is not called the duplicate.
  const children = [...loose.map(({ root }) => root), ...manual.root.children];
  return {
    ...manual,
    root: { ...manual.root, children },
    files: new Map(all.flatMap(({ files }) => [...files])),
    problems: all.flatMap(({ problems }) => problems),
    unreadIds: new Set(all.flatMap(({ unreadIds }) => [...unreadIds])),
  };
}
