import { readFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import path from 'node:path';
import { writeFileAtomic } from '@zf/core/node';
import { DocbuildError } from '../errors/docbuild-error';
import { displayPath, errorAt } from '../errors/problem';
import { throwIfAborted } from '../errors/wrap';
import { openTargets } from '../findings/targets';
import { resolveLintSettings } from '../lint/config';
import { loadDocument } from '../load/load';
import { SourceCache } from '../load/source-cache';
import type { LoadedDocument } from '../load/types';
import { PROJECT_OPTIONS } from '../project/open';
import * as is from '../project/shape';
import type { Language, Project, ProjectOptions } from '../project/types';
import { readSource, type Source } from '../source/source';
import { nameSections } from './file-names';
import { planSplit, type SplitPlan } from './plan';
import { findSections, SPLIT_ELEMENTS, type SplitElement } from './sections';
import { signatureOf } from './signature';

export interface SplitOptions extends ProjectOptions {
  file: string;
  /** The element to cut at. By default `sect2`, or `section` in a file that has none. */
  by?: SplitElement;
  /** Only says what would be written. */
  dryRun?: boolean;
}

export interface SplitResult {
  file: string;
  /** The new files, in the order of their includes. Empty if there was nothing to cut. */
  created: string[];
}

const optionsShape = is.record<SplitOptions>(
  { ...PROJECT_OPTIONS, file: is.text, by: is.oneOf(SPLIT_ELEMENTS), dryRun: is.flag },
  { required: ['file'] },
);

const LINT_NOTE = '<!-- lint-disable-file includes-in-master -->';

/** Moves each of a file's sections into a file of its own, and includes it where it stood. */
export async function split(options: SplitOptions): Promise<SplitResult> {
  optionsShape(options, '');
  const { project, targets } = openTargets({ ...options, files: [options.file] });
  const { language, files } = targets[0]!;
  const file = files![0]!;
  const source = readSource(file, project.limits);
  const { fault } = source.markup;
  if (fault) throw errorAt('MALFORMED_XML', source.placeAt(fault.offset), fault.message);
  const sections = findSections(source, options.by);
  const created = nameSections(source, sections, project);
  if (created.length === 0 || options.dryRun) return { file, created };

  const load = loaderFor(file, project, language);
  const before = load();
  const malformed = before.problems.find((p) => p.file === file && p.rule === 'malformed-xml');
  if (malformed) throw errorAt('MALFORMED_XML', malformed, malformed.message);
  const isEntity = before.files.get(file)?.kind === 'entity';
  const wantsNote =
    file !== before.master &&
    resolveLintSettings(project.config.lint).rules.some(
      ({ name }) => name === 'includes-in-master',
    );
  const plan = planSplit(source, sections, created, {
    host: isEntity ? readSource(before.master, project.limits) : undefined,
    note: wantsNote ? LINT_NOTE : undefined,
  });
  throwIfAborted(options.signal);
  await carryOut(plan, source, () => requireSame(before, load(), file));
  return { file, created };
}

/** Loads the whole manual if the file is part of it, as other files may point into this one. */
function loaderFor(file: string, project: Project, language: Language): () => LoadedDocument {
  const options = { tolerant: true, cache: new SourceCache() };
  const isIncluded = loadDocument(project, language, options).files.has(file);
  return () => loadDocument(project, language, isIncluded ? options : { ...options, file });
}

/** The file itself is replaced last, so that a crash leaves at worst some files too many. */
async function carryOut(
  { rest, parts }: SplitPlan,
  source: Source,
  verify: () => void,
): Promise<void> {
  const original = readFileSync(source.path);
  let isReplaced = false;
  try {
    for (const part of parts) await part.save();
    await rest.save();
    isReplaced = true;
    verify();
  } catch (error) {
    if (isReplaced) await writeFileAtomic(source.path, original);
    await Promise.all(parts.map((part) => rm(part.path, { force: true })));
    throw error;
  }
}

function requireSame(before: LoadedDocument, after: LoadedDocument, file: string): void {
  const known = new Set(before.problems.map(({ message }) => message));
  const fresh = after.problems.find(({ message }) => !known.has(message));
  if (!fresh && signatureOf(before) === signatureOf(after)) return;
  const why = fresh ? ` (${path.basename(fresh.file)}: ${fresh.message})` : '';
  const message = `${displayPath(file)} is left as it was: split, it would read differently${why}`;
  throw new DocbuildError('INVALID_INCLUDE', message, { file });
}
