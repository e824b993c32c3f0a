import { errorAt, type Problem } from '../errors/problem';
import { loadDocument, type LoadOptions } from '../load/load';
import { SourceCache } from '../load/source-cache';
import type { LoadedDocument } from '../load/types';
import { HANDLERS } from '../model/handlers';
import { normalise, type NormaliseOptions } from '../model/normalise';
import type { Manual } from '../model/types';
import type { Language, Project } from '../project/types';

export interface LoadedManual {
  manual: Manual;
  document: LoadedDocument;
  problems: Problem[];
}

/** Loads one language of a book as far as the model. */
export function loadManual(
  project: Project,
  language: Language,
  {
    strict,
    cache = new SourceCache(),
    ...options
  }: NormaliseOptions & Pick<LoadOptions, 'strict'> = {},
): LoadedManual {
  const document = loadDocument(project, language, { cache, strict });
  const { root } = document;
  if (!HANDLERS.has(root.name)) {
    throw errorAt('NO_MANUAL', root, `<${root.name}> is not the root of a DocBook document`);
  }
  const { manual, problems } = normalise(document, project, language, { ...options, cache });
  return { manual, document, problems: [...document.problems, ...problems] };
}
