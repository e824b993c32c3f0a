import path from 'node:path';
import { compareText, displayPath } from '../support/errors/diagnostic';
import { DocbuildError } from '../support/errors/docbuild-error';
import { asDocbuildError } from '../support/errors/wrap';
import { readdirSync } from '../support/inputs/fs';
import { isWithin, statOf } from '../support/paths';
import { hasWords } from '../support/words';
import { isLanguageName, rootOf, SOURCE_FILE } from './discover';

/** The documents that the `master` option names, where it names a folder or several. */
export function findMasters(named: readonly string[]): string[] {
  const files = named.flatMap((name) => {
    const stats = statOf(name);
    if (stats?.isFile()) return name;
    const pages = stats?.isDirectory() ? pagesIn(name) : [];
    if (pages.length > 0) return pages;
    const reason = stats
      ? 'the folder has no file whose root is a <refentry>; give --root with the folder of a manual'
      : 'the master is not found';
    throw new DocbuildError('NO_MANUAL', `${displayPath(name)}: ${reason}`, { file: name });
  });
  return [...new Set(files)];
}

/** The deepest folder that holds all of the named files and folders. */
export function commonFolder(named: readonly string[]): string {
  return named
    .map((name) => (statOf(name)?.isDirectory() ? name : path.dirname(name)))
    .reduce((common, dir) => {
      while (!isWithin(common, dir) && path.dirname(common) !== common) {
        common = path.dirname(common);
      }
      return common;
    });
}

/** The reference entries in and below a folder, by file name. Their translations are left out. */
function pagesIn(folder: string): string[] {
  const walk = (dir: string): string[] => {
    const entries = readdirSync(dir, { withFileTypes: true });
    return entries.flatMap((entry) => {
      const { name } = entry;
      const file = path.join(dir, name);
      if (/^\.|^node_modules$/.test(name)) return [];
      if (entry.isDirectory()) return hasWords(name) && isLanguageName(name) ? [] : walk(file);
      // Of `a.xml` and `a.xml.in`, the template is the source.
      if (!SOURCE_FILE.test(name) || entries.some((other) => other.name === `${name}.in`))
        return [];
      return /(^|:)refentry$/.test(rootOf(file)?.name ?? '') ? file : [];
    });
  };
  try {
    return walk(folder).sort(
      (a, b) => compareText(path.basename(a), path.basename(b)) || compareText(a, b),
    );
  } catch (error) {
    throw asDocbuildError(error);
  }
}
