import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Manifest, Package } from '../support/workspace';
import { compareCommands } from './commands/compare';
import { parseHelp } from './commands/help';
import { compareEntries, type Entry } from './types/entries';

/** A package as it was released, and as it is built today. */
export interface Versions {
  released: Package;
  current: Package;
}

/** What today's build has removed from a package's released API report, or narrowed. */
export function apiBreaks(pkg: Versions, core?: Versions): string[] {
  const { released, current } = pkg;
  const now = importsOf(current.manifest);
  const breaks = importsOf(released.manifest)
    .filter((way) => !now.includes(way))
    .map((way) => `${way} is removed`);
  breaks.push(...compareEntries(entriesOf(pkg), core ? entriesOf(core) : []));

  const pages = parseHelp(sectionsOf(released).find(({ isHelp }) => isHelp)?.code ?? '');
  for (const [index, name] of Object.keys(released.manifest.bin ?? {}).entries()) {
    const script = current.manifest.bin?.[name];
    // Further commands are other names for the first, so their main page will do.
    const expected = index === 0 ? pages : pages.slice(0, 1);
    if (script) breaks.push(...compareCommands(name, expected, path.join(current.folder, script)));
    else breaks.push(`the command ${name} is removed`);
  }
  return breaks;
}

function importsOf({ name, exports }: Manifest): string[] {
  return Object.entries(exports).flatMap(([subpath, target]) => {
    const ways =
      typeof target === 'object' && 'require' in target ? ['import', 'require'] : ['import'];
    return ways.map((way) => `${way}('${name}${subpath.slice(1)}')`);
  });
}

function entriesOf({ released, current }: Versions): Entry[] {
  const sections = sectionsOf(released);
  const closed = classesWithPrivateConstructor(released);
  return Object.entries(released.manifest.exports).flatMap(([subpath, before]) => {
    const target = current.manifest.exports[subpath];
    if (typeof before === 'string' || !target) return [];
    const name = released.manifest.name + subpath.slice(1);
    const code = sections.find(({ title }) => title === name)?.code;
    if (code === undefined) throw new Error(`The released API report has no section for ${name}`);
    if (typeof target === 'string') throw new Error(`${name} no longer has types`);
    const { types } = 'import' in target ? target.import : target;
    const restored = code.replace(/^[\w ]*\bclass (\w+).*\{$/gm, (head, className: string) =>
      closed.includes(className) ? `${head} private constructor();` : head,
    );
    return [{ name, released: restored, current: path.join(current.folder, types) }];
  });
}

/** A report leaves a private constructor out, so that its class would seem to have a public one. */
function classesWithPrivateConstructor({ folder }: Package): string[] {
  return readdirSync(path.join(folder, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((name) => /(?<!\.test)\.ts$/.test(name))
    .flatMap((name) =>
      readFileSync(path.join(folder, 'src', name), 'utf8').split(/^export class /m),
    )
    .filter((declaration) => /^ {2}private constructor\(/m.test(declaration))
    .flatMap((declaration) => /^\w+/.exec(declaration) ?? []);
}

function sectionsOf({
  folder,
  short,
}: Package): { title: string; isHelp: boolean; code: string }[] {
  const report = readFileSync(path.join(folder, `${short}.api.md`), 'utf8');
  return [...report.matchAll(/^## (.*)\n\n```(\w+)\n([^]*?)^```$/gm)].map(
    ([, title = '', language, code = '']) => ({ title, isHelp: language === 'text', code }),
  );
}
