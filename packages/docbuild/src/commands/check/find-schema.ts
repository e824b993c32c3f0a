import { readFileSync } from 'node:fs';
import path from 'node:path';
import { Locator } from '../../project/load/locator';
import type { Project } from '../../project/types';
import { displayPath } from '../../support/errors/diagnostic';
import { DocbuildError } from '../../support/errors/docbuild-error';
import { statOf } from '../../support/paths';
import type { Catalog, Identifiers } from '../../xml/schema/catalog';
import type { LoadedDocument } from '../../xml/types';

export interface FoundSchema {
  file: string | null;
  warning?: string;
}

const OASIS_DTD = /^-\/\/OASIS\/\/DTD DocBook XML/;
const DEFINES_ELEMENTS = /<!ELEMENT\s|<!ENTITY\s+%[^>]*\.(?:dtd|mod)\b/;
export const DOCBOOK_4: Identifiers = {
  publicId: '-//OASIS//DTD DocBook XML V4.5//EN',
  systemId: 'http://www.oasis-open.org/docbook/xml/4.5/docbookx.dtd',
};
const VERSIONS_5 = ['5.2', '5.1', '5.0'];

export const NO_DTD = missing('DocBook 4.5 DTD', 'docbook-xml');

export function requireSchema(file: string): FoundSchema {
  if (statOf(file)?.isFile()) return { file };
  const message = `the schema ${displayPath(file)} does not exist`;
  throw new DocbuildError('INVALID_OPTION', message, { option: 'schema', file });
}

/** The local copy of what a document is to be valid against. */
export function findSchema(
  document: LoadedDocument,
  project: Project,
  catalog: Catalog,
): FoundSchema {
  const inPaths = (name: string): string | undefined =>
    project.paths.map((dir) => path.join(dir, name)).find((file) => statOf(file)?.isFile());

  if (document.docbookVersion === 4) {
    const file =
      findOwnDtd(document, project, catalog) ?? inPaths('docbookx.dtd') ?? catalog.find(DOCBOOK_4);
    return file ? { file } : NO_DTD;
  }
  const own = inPaths('docbook.rng');
  if (own) return { file: own };
  const wanted = /^5\.\d/.exec(document.root.attributes.version ?? '')?.[0] ?? '5.0';
  for (const version of new Set([wanted, ...VERSIONS_5])) {
    const file = addressesOf(version)
      .map((systemId) => catalog.find({ systemId }))
      .find(Boolean);
    if (!file) continue;
    const warning = `no DocBook ${wanted} schema is installed, so that of ${version} is used`;
    return version < wanted ? { file, warning } : { file };
  }
  return missing('DocBook 5 schema', 'docbook5-xml');
}

/** A DTD of the project's own, or a customisation of DocBook that the system has. */
function findOwnDtd(
  { doctype, master }: LoadedDocument,
  project: Project,
  catalog: Catalog,
): string | null {
  if (!doctype?.systemId) return null;
  const local = new Locator(project, project.source).find(doctype.systemId, master);
  // Some manuals name a file of entities there.
  if (local.status === 'found')
    return DEFINES_ELEMENTS.test(readFileSync(local.file, 'latin1')) ? local.file : null;
  // DocBook 4.5 accepts the documents of every earlier 4.x.
  return OASIS_DTD.test(doctype.publicId ?? '') ? null : catalog.find(doctype);
}

function addressesOf(version: string): string[] {
  return ['http://docbook.org/xml', 'http://www.oasis-open.org/docbook/xml'].map(
    (site) => `${site}/${version}/rng/docbook.rng`,
  );
}

function missing(what: string, debianPackage: string): FoundSchema {
  const warning =
    `validity is not checked, as no XML catalog has the ${what}; ` +
    `install it (${debianPackage} on Debian), or name a copy with --schema`;
  return { file: null, warning };
}
