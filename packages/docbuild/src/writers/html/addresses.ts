import path from 'node:path';
import { safeFileName } from '../../model/file-name';
import type { Manual, Section } from '../../model/types';
import type { Config } from '../../project/config';
import type { Diagnostic } from '../../support/errors/diagnostic';
import { isOutputName } from '../../support/output/output';
import { docbookXslNames, isDocbookXslChunk, isNumberedSection } from './docbook-xsl';
import { planPages, splitsAtDepth, type PagePlan, type SplitRule } from './pages';

/** The pages of a site, at the addresses that the config and `<?dbhtml?>` give them. */
export interface SitePlan extends PagePlan {
  /** The URL that each other address of a section forwards to. */
  forwards: Map<string, string>;
  problems: Diagnostic[];
}

/** Characters that end a URL's path, or that some system allows in no file name. */
const UNSAFE = /[\0-\x1f"#%*<>?|]/;

export function planSite(manual: Manual, config: Config): SitePlan {
  const { root } = manual;
  const counted = config.pageNames === 'docbook-xsl' ? docbookXslNames(root) : undefined;
  const { folders, given, problems } = readInstructions(root);
  const plan = planPages(manual, splitRule(config));
  const byId = planPages(manual, config.splitDepth);

  const taken = new Set<string>();
  const take = (file: string): boolean =>
    !taken.has(file.toLowerCase()) && Boolean(taken.add(file.toLowerCase()));
  // A name that an author gave beats one that is made, wherever it stands in the manual.
  const isFirst = ({ section }: { section: Section }): boolean =>
    section === root || given.has(section);
  for (const page of [...plan.pages.filter(isFirst), ...plan.pages.filter((p) => !isFirst(p))]) {
    const { section } = page;
    const wanted = given.get(section);
    if (wanted && take(wanted)) {
      page.file = wanted;
      continue;
    }
    if (wanted) problems.push(problemAt(section, `another page is already named "${wanted}"`));
    const name = counted?.get(section) ?? safeFileName(section === root ? 'index' : section.id);
    const stem = path.posix.join(folders.get(section) ?? '', name);
    page.file = `${stem}.html`;
    for (let n = 2; !take(page.file); n++) page.file = `${stem}-${n}.html`;
  }

  const forwards = new Map<string, string>();
  const forward = (file: string, { id }: Section): void => {
    if (take(file)) forwards.set(file, plan.href(id));
  };
  for (const [section, file] of given) if (!plan.pageFor(section)) forward(file, section);
  for (const { file, section } of byId.pages) forward(file, section);
  return { ...plan, forwards, problems };
}

function splitRule({ pageNames, splitDepth = 1, splitFirstSection }: Config): SplitRule {
  const isClassic = pageNames === 'docbook-xsl';
  const usual = splitsAtDepth(splitDepth);
  return (child, parent, startsPage) => {
    if (parent.dbhtml?.stopChunking) return false;
    if (!isNumberedSection(child))
      return isClassic ? isDocbookXslChunk(child, parent) : usual(child, parent, startsPage);
    const isHeld =
      !(splitFirstSection ?? !isClassic) && parent.sections.find(isNumberedSection) === child;
    return !isHeld && usual(child, parent, startsPage);
  };
}

/** Each section's folder, which it inherits, and the addresses that `filename` gives. */
function readInstructions(root: Section): {
  folders: Map<Section, string>;
  given: Map<Section, string>;
  problems: Diagnostic[];
} {
  const folders = new Map<Section, string>();
  const given = new Map<Section, string>();
  const problems: Diagnostic[] = [];
  const isSafe = (name: string): boolean => isOutputName(name) && !UNSAFE.test(name);
  const visit = (section: Section, outer: string): void => {
    const { dir, filename } = section.dbhtml ?? {};
    let folder = dir ? path.posix.join(outer, dir).replace(/^\.\/?$|(?<=.)\/$/, '') : outer;
    if (dir && folder && !isSafe(folder)) {
      problems.push(problemAt(section, `"${dir}" cannot be a folder within the site`));
      folder = outer;
    }
    if (folder) folders.set(section, folder);
    if (filename) {
      const file = path.posix.join(folder, filename);
      if (isSafe(file) && /\.[sx]?html?$/i.test(file)) given.set(section, file);
      else
        problems.push(problemAt(section, `"${filename}" cannot be an HTML file within the site`));
    }
    for (const child of section.sections) visit(child, folder);
  };
  visit(root, '');
  return { folders, given, problems };
}

function problemAt({ file, line }: Section, reason: string): Diagnostic {
  return { file, line, rule: 'page-name', message: `<?dbhtml?> is not obeyed: ${reason}` };
}
