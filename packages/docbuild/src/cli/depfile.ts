import * as fs from 'node:fs';
import path from 'node:path';
import { isWithin, relativeName } from '../support/paths';
import { writeFailure } from '../support/output/publish';
import { invalidOption } from '../support/shape';

/** A rule for Make and Ninja, in which `targets` depend on `files`. */
export function formatDepfile(targets: string[], files: string[], cwd: string): string {
  const escape = (file: string): string => {
    if (/[\r\n]/.test(file))
      throw invalidOption('depfile', `a depfile cannot name ${JSON.stringify(file)}`);
    const name = isWithin(cwd, file) ? relativeName(cwd, file) : file.replaceAll(path.sep, '/');
    return name.replace(/[ \t#]|(?<!^[a-z]):/gi, '\\$&').replaceAll('$', '$$$$');
  };
  const names = files.map(escape);
  // With an empty rule of its own, a file that is later removed does not stop Make.
  return `${targets.map(escape).join(' ')}:${names.map((name) => ` \\\n  ${name}`).join('')}\n${names.map((name) => `${name}:\n`).join('')}`;
}

/** Also touches the targets: a build leaves unchanged files alone, which Make would think stale. */
export function writeDepfile(depfile: string, targets: string[], files: string[]): void {
  const file = path.resolve(depfile);
  if (files.includes(file) || targets.includes(file))
    throw invalidOption('depfile', `${depfile} is a file of the build; choose another --depfile`);
  // The copy of a version at a git ref is gone by now.
  const content = formatDepfile(
    targets,
    files.filter((each) => fs.existsSync(each)).sort(),
    process.cwd(),
  );
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, content);
    const time = new Date();
    for (const target of targets) fs.utimesSync(target, time, time);
  } catch (error) {
    throw writeFailure(file, error);
  }
}
