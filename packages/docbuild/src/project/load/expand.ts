import path from 'node:path';
import { nearest } from '@zf/core';
import { displayPath, type Place } from '../../support/errors/diagnostic';
import { isElement } from '../../xml/elements';
import { ENTITY_MARK, parseXml, type ParsedXml } from '../../xml/parse';
import { standardEntity } from '../../xml/standard-entities';
import type { XmlElement, XmlNode } from '../../xml/types';
import { readEntities, type Entity } from './dtd';
import { expandInclude } from './include';
import { NESTING_COST, type Reader } from './reader';

/** Where in the document some parsed nodes are being expanded. */
export interface Scope {
  reader: Reader;
  parsed: ParsedXml;
  /** The innermost DOCTYPE's entities first. An included file may use those of its includers. */
  entities: readonly ReadonlyMap<string, Entity>[];
  /** The includes and entities that lead here. */
  chain: readonly string[];
  depth: number;
}

const parsedValues = new WeakMap<Entity, ParsedXml>();

/** The scope of a file or entity that `outer` refers to, or null where that makes a cycle. */
export function enter(outer: Scope, name: string, parsed: ParsedXml, from: Place): Scope | null {
  const { reader, chain, depth } = outer;
  if (chain.includes(name)) {
    const cycle = [...chain.slice(chain.indexOf(name)), name].map(describeLink).join(' -> ');
    reader.fault('cycle', from, `${describeLink(name)} includes itself: ${cycle}`);
    return null;
  }
  reader.checkLimit('maxDepth', chain.length, from, 'includes and entities nest %d deep');
  const deepest = parsed.deepest ?? from;
  reader.checkLimit('maxDepth', depth + parsed.depth, deepest, 'elements nest %d deep');
  return { ...outer, parsed, chain: [...chain, name] };
}

/** Adds the entities that the DOCTYPE of a scope's file declares. */
export function withDoctype(scope: Scope, file: string): Scope {
  const { doctype } = scope.parsed;
  if (!doctype) return scope;
  const { declarations } = scope.reader;
  // Files that share one DOCTYPE, as the chapters of a book often do, share one reading of it.
  const key = JSON.stringify([path.dirname(file), doctype.systemId, doctype.subset]);
  const declared = declarations.get(key) ?? readEntities(doctype, file, scope.reader);
  declarations.set(key, declared);
  return { ...scope, entities: [declared, ...scope.entities] };
}

function describeLink(name: string): string {
  return name.startsWith('&') ? name : displayPath(name);
}

/** Replaces entities and includes. Elements that have none are shared with the cache. */
export function expandNodes(
  nodes: readonly XmlNode[],
  scope: Scope,
  file: string,
  parent?: XmlElement,
): XmlNode[] {
  const result: XmlNode[] = [];
  const addAll = (added: XmlNode[]): void => added.forEach((node) => result.push(node));
  for (const node of nodes) {
    if (typeof node === 'string' && node.includes(ENTITY_MARK)) {
      addAll(expandText(node, scope, file, parent));
    } else if (!isElement(node) || !scope.parsed.unexpanded.has(node)) result.push(node);
    else {
      const element = { ...node, attributes: expandAttributes(node, scope) };
      if (element.attributes.entityref) nameImage(element, scope);
      if (element.name === 'xi:include') addAll(expandInclude(element, scope, parent));
      else {
        const inner = { ...scope, depth: scope.depth + 1 };
        element.children = expandNodes(node.children, inner, file, element);
        result.push(element);
      }
    }
  }
  return result;
}

function expandAttributes(element: XmlElement, scope: Scope): Record<string, string> {
  const attributes = { ...element.attributes };
  for (const [name, value] of Object.entries(attributes)) {
    if (!value.includes(ENTITY_MARK)) continue;
    const nodes = expandText(value, scope, element.file);
    if (nodes.some(isElement)) {
      scope.reader.fault('malformed-xml', element, `an entity puts an element into ${name}=""`);
    }
    const text = nodes.filter((node) => typeof node === 'string').join('');
    attributes[name] = text.replace(/[\t\n]/g, ' ');
  }
  return attributes;
}

/** An unparsed entity's path is from the file that declares it. */
function nameImage(element: XmlElement, scope: Scope): void {
  const entity = lookUp(element.attributes.entityref!, scope);
  if (!entity?.systemId || element.attributes.fileref !== undefined) return;
  element.attributes.fileref = entity.systemId;
  const dir = path.relative(path.dirname(element.file), path.dirname(entity.file));
  if (dir) element.base = `${dir}/`;
}

function expandText(text: string, scope: Scope, file: string, parent?: XmlElement): XmlNode[] {
  return text.split(ENTITY_MARK).flatMap((part, index) => {
    if (index % 2 === 0) return part || [];
    const [name = '', line, column] = part.split(' ');
    return expandEntity(name, { file, line: Number(line), column: Number(column) }, scope, parent);
  });
}

function expandEntity(name: string, from: Place, scope: Scope, parent?: XmlElement): XmlNode[] {
  const { reader } = scope;
  const entity = lookUp(name, scope);
  if (!entity || entity.unparsed) {
    const character = standardEntity(name);
    if (character !== undefined) return [character];
    const reason = entity
      ? 'is not XML, so only an entityref can name it'
      : `is not declared${hintFor(name, scope)}`;
    const message = `the entity &${name}; ${reason}`;
    // XML allows a name that a DTD which was not read may declare.
    if (!entity && reader.lacksDtd) reader.warn('undefined-entity', from, message);
    else reader.fault('undefined-entity', from, message);
    return [`&${name};`];
  }
  if (entity.value === undefined) return expandExternal(entity, from, scope);

  // Only references within entities can multiply, and each takes time however little it adds.
  const isNested = scope.chain.at(-1)?.startsWith('&');
  reader.spend(entity.value.length + (isNested ? NESTING_COST : 0), from);
  if (parent && reader.files.get(entity.file)?.fallback && /\p{L}/u.test(entity.value)) {
    reader.borrowers.add(parent);
  }
  if (!/[<&\0-\x08\x0b-\x1f\ufffe\uffff]/.test(entity.value)) return [entity.value];
  const parsed = parsedValues.get(entity) ?? parseXml(entity.value, entity.file, entity.line);
  parsedValues.set(entity, parsed);
  for (const { file, line, message } of parsed.faults) {
    reader.fault('malformed-xml', { file, line }, `in the entity &${name};, ${message}`);
  }
  const inner = parsed.faults.length === 0 && enter(scope, `&${name};`, parsed, from);
  return inner ? expandNodes(parsed.nodes, inner, entity.file, parent) : [];
}

function hintFor(name: string, { reader, entities }: Scope): string {
  const unread = [...reader.problems.values()].find(({ rule }) => rule === 'missing-entity-file');
  if (unread) return `, perhaps because ${unread.message}`;
  const guess = nearest(
    name,
    entities.flatMap((table) => [...table.keys()]),
  );
  return guess ? `; did you mean &${guess};?` : '';
}

function expandExternal({ systemId = '', file }: Entity, from: Place, scope: Scope): XmlNode[] {
  const { reader } = scope;
  const found = reader.locator.find(systemId, file);
  if (found.status !== 'found') {
    reader.faultNotFound('missing-entity-file', from, systemId, found);
    return [];
  }
  const nodes = reader.withFallback(found.file, (chosen) => {
    reader.spendOnRepeat(chosen, from);
    const parsed = reader.parse(chosen, 'entity', from);
    if (!parsed) return null;
    const inner = enter(scope, chosen, parsed, from);
    return inner ? expandNodes(parsed.nodes, withDoctype(inner, chosen), chosen) : [];
  });
  return nodes ?? [];
}

function lookUp(name: string, { entities }: Scope): Entity | undefined {
  return entities.find((table) => table.has(name))?.get(name);
}
