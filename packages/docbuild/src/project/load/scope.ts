import path from 'node:path';
import { displayPath, type Place } from '../../support/errors/diagnostic';
import type { Entity } from '../../xml/dtd/types';
import type { Bindings } from '../../xml/namespace-rules';
import type { ParsedXml } from '../../xml/parse';
import type { XmlNode } from '../../xml/types';
import { loadDtd, type LoadedDtd } from './dtd';
import type { Reader } from './reader';

/** The master or the included file that some content is part of, as XML sees it. */
interface DocumentContext {
  file: string;
  version: string;
  isStandalone: boolean;
  dtd?: LoadedDtd;
}

/** A document as its own includes without an href see it. */
export interface DocumentSource {
  /** Absent until all of its entities are expanded. */
  nodes?: readonly XmlNode[];
  /** True while other includes may yet add to the nodes. */
  mayGrow?: boolean;
}

/** Where in the document some parsed nodes are being expanded. */
export interface Scope {
  reader: Reader;
  parsed: ParsedXml;
  document: DocumentContext;
  /** The innermost DOCTYPE's entities first. An included file may use those of its includers. */
  entities: readonly ReadonlyMap<string, Entity>[];
  /** The namespaces that are declared around this place, or null where they are not known. */
  bindings: Bindings | null;
  /** The includes and entities that lead here. */
  chain: readonly string[];
  depth: number;
  isInAttribute?: boolean;
  /** Absent where only a part of the document is being expanded. */
  source?: DocumentSource;
  /** True where includes are left in the tree, to be followed later or never. */
  defersIncludes?: boolean;
}

const NO_BINDINGS: Bindings = new Map();

/** The scope around a master. */
export function topScope(reader: Reader, parsed: ParsedXml): Scope {
  const document = { file: '', version: '1.0', isStandalone: false };
  return { reader, parsed, document, entities: [], bindings: NO_BINDINGS, chain: [], depth: 0 };
}

/** The scope of a file or entity that `outer` refers to, or null where that makes a cycle. */
export function enter(outer: Scope, name: string, parsed: ParsedXml, from: Place): Scope | null {
  const { reader, chain, depth } = outer;
  if (chain.includes(name)) {
    const cycle = [...chain.slice(chain.indexOf(name)), name].map(describeLink).join(' -> ');
    const message = `${describeLink(name)} includes itself: ${cycle}`;
    const isEntity = name.startsWith('&') || reader.files.get(name)?.kind === 'entity';
    if (isEntity) reader.breach('cycle', from, message);
    else reader.fault('cycle', from, message);
    return null;
  }
  reader.checkLimit('maxDepth', chain.length, from, 'includes and entities nest %d deep');
  const deepest = parsed.deepest ?? from;
  reader.checkLimit('maxDepth', depth + parsed.depth, deepest, 'elements nest %d deep');
  return { ...outer, parsed, chain: [...chain, name] };
}

/** Makes a scope's file a document of its own, with the entities that its DOCTYPE declares. */
export function asDocument(scope: Scope, file: string): Scope {
  const { version = '1.0', standalone } = scope.parsed.declaration ?? {};
  const dtd = dtdOf(scope, file);
  return {
    ...scope,
    source: undefined,
    document: { file, version, isStandalone: standalone === 'yes', dtd },
    entities: dtd ? [dtd.entities, ...scope.entities] : scope.entities,
    bindings: NO_BINDINGS,
  };
}

/** Adds the entities of a DOCTYPE in an entity's file, which XML forbids and a build gets past. */
export function withOwnEntities(scope: Scope, file: string): Scope {
  const dtd = dtdOf(scope, file);
  if (!dtd) return scope;
  return {
    ...scope,
    document: { ...scope.document, dtd: { ...dtd, isOpen: true } },
    entities: [dtd.entities, ...scope.entities],
  };
}

/** The declaration in force of a general entity. */
export function lookUp(name: string, { entities }: Scope): Entity | undefined {
  return entities.find((table) => table.has(name))?.get(name);
}

function dtdOf({ reader, parsed }: Scope, file: string): LoadedDtd | undefined {
  const { doctype, declaration } = parsed;
  if (!doctype) return undefined;
  // Files that share one DOCTYPE, as the chapters of a book often do, share one reading of it.
  const { systemId, subset } = doctype;
  const key = JSON.stringify([path.dirname(file), systemId, subset, declaration?.standalone]);
  const known = reader.dtds.get(key) ?? reader.dtds.get(file);
  if (known) return known;
  const before = reader.breaches.length;
  const dtd = loadDtd({ doctype, declaration }, file, reader);
  // A breach is reported in each file that has it.
  const isFaulty = reader.breaches.slice(before).some((breach) => breach.file === file);
  reader.dtds.set(isFaulty ? file : key, dtd);
  return dtd;
}

function describeLink(name: string): string {
  return name.startsWith('&') ? name : displayPath(name);
}
