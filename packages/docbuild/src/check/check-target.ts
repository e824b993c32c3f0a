import { sortFindings, type Finding } from '../findings/finding';
import type { Target } from '../findings/targets';
import { visitElements } from '../load/elements';
import { Locator } from '../load/locator';
import type { LoadedDocument, XmlElement } from '../load/types';
import { applyProfile } from '../model/profile';
import { expandSharedExamples } from '../model/shared-examples';
import { Source } from '../source/source';
import { joinDocuments, loadDocuments, type Documents } from './documents';
import { findGaps } from './gaps';
import { checkMedia } from './media';
import { checkReferences } from './references';
import { findSchema, NO_DTD, type FoundSchema } from './schema/find-schema';
import { loadGrammar, type GrammarContext } from './schema/load-grammar';
import type { Grammar } from './schema/pattern';
import { validate } from './schema/validate';
import { checkTables } from './tables';

/** Checks one language, or some of its files. Without `chosen`, the schema is looked for. */
export function checkTarget(
  target: Target,
  chosen: FoundSchema | undefined,
  context: GrammarContext,
): { findings: Finding[]; files: string[]; schema: FoundSchema } {
  const { project, catalog, cache } = context;
  const documents = loadDocuments(project, target, cache);
  const whole = joinDocuments(documents);
  const found = chosen ?? findSchema(documents.manual, project, catalog);
  const grammar = found.file === null ? null : loadGrammar(found.file, documents.manual, context);
  const schema = found.file !== null && !grammar ? NO_DTD : found;
  const all = [
    ...whole.problems,
    ...(grammar ? checkValidity(grammar, documents, whole) : []),
    ...checkContent(whole, context),
  ];
  const files = target.files ? withIncluded(target.files, whole) : new Set(whole.files.keys());
  const findings = sortFindings(target.files ? all.filter(({ file }) => files.has(file)) : all);
  return { findings, files: [...files], schema };
}

function checkValidity(
  grammar: Grammar,
  { manual, loose }: Documents,
  whole: LoadedDocument,
): Finding[] {
  const sources = new Map<string, Source>();
  const sourceOf = (file: string): Source | undefined => {
    const text = whole.files.get(file)?.text;
    if (text !== undefined && !sources.has(file)) sources.set(file, new Source(file, text));
    return sources.get(file);
  };
  const hasGaps = findGaps(whole, sourceOf);
  // What could not be loaded at all has an empty root that stands in no file.
  const loaded = [manual, ...loose].filter(({ root }) => root.column !== undefined);
  return loaded.flatMap((document) =>
    validate(document.root, grammar, { isFragment: document !== manual, hasGaps, sourceOf }),
  );
}

/** Ids, links, files and tables, in the manual as a build would put it together. */
function checkContent(
  whole: LoadedDocument,
  { project, language, cache }: GrammarContext,
): Finding[] {
  const expanded = expandSharedExamples({ ...whole, problems: [] }, project, language, { cache });
  const withAttributes: XmlElement[] = [];
  visitElements(applyProfile(expanded.root, project.config.profile), (element) => {
    if (Object.keys(element.attributes).length > 0) withAttributes.push(element);
  });
  return [
    ...expanded.problems,
    ...checkReferences(withAttributes, whole.unreadIds),
    ...checkMedia(withAttributes, new Locator(project, language)),
    ...checkTables(withAttributes),
  ];
}

/** The files, and those that they include. */
function withIncluded(named: readonly string[], { files }: LoadedDocument): Set<string> {
  const chosen = new Set(named);
  for (const { path: file, includedFrom } of files.values()) {
    if (includedFrom && chosen.has(includedFrom.file)) chosen.add(file);
  }
  return chosen;
}
