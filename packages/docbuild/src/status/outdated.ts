import path from 'node:path';
import type { Language, Project } from '../project/types';
import { judge } from './judge';
import { Sources } from './sources';

/** The absolute paths of a language's files that are known to be behind their source. */
export async function outdatedFiles(project: Project, language: Language): Promise<Set<string>> {
  if (language.code === project.source.code) return new Set();
  return Sources.using(project, async (sources) => {
    const originals = new Set(sources.names(project.source));
    const names = sources.names(language).filter((name) => originals.has(name));
    const verdicts = await Promise.all(
      names.map(async (name) =>
        judge(sources.file(project.source, name), sources.file(language, name)),
      ),
    );
    return new Set(
      names
        .filter((_, index) => verdicts[index]!.state === 'outdated')
        .map((name) => path.join(language.dir, name)),
    );
  });
}
