import path from 'node:path';
import type { Language, Project } from '../project/types';
import { digest } from '../support/digest';
import { DocbuildError } from '../support/errors/docbuild-error';
import { recordInput, withoutRecording } from '../support/inputs/record';
import { relativeName } from '../support/paths';
import { Sources } from './sources';
import { translationState } from './state';

/** The absolute paths of a language's files that are known to be behind their source. */
export async function outdatedFiles(project: Project, language: Language): Promise<Set<string>> {
  if (language.code === project.source.code) return new Set();
  // Git's history cannot be recorded, so the answer is, and the cache has it worked out again.
  const files = await withoutRecording(() => compareFiles(project, language));
  recordInput('outdated', language.code, () =>
    digest(JSON.stringify([...files].map((file) => relativeName(language.dir, file)))),
  );
  return files;
}

function compareFiles(project: Project, language: Language): Promise<Set<string>> {
  const isOutdated = async (sources: Sources, name: string): Promise<boolean> => {
    try {
      const details = await translationState(
        sources.file(project.source, name),
        sources.file(language, name),
      );
      return details.state === 'outdated';
    } catch (error) {
      // A file or a git object that cannot be read is for `status` to report, and stops no build.
      if (error instanceof DocbuildError) return false;
      throw error;
    }
  };
  return Sources.using(project, async (sources) => {
    const originals = new Set(sources.names(project.source));
    const names = sources.names(language).filter((name) => originals.has(name));
    const results = await Promise.all(names.map((name) => isOutdated(sources, name)));
    return new Set(
      names.filter((_, index) => results[index]).map((name) => path.join(language.dir, name)),
    );
  });
}
