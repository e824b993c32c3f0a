import path from 'node:path';
import { nearest } from '@zf/core';
import type { Place } from '../../support/errors/diagnostic';
import type { Entity } from '../../xml/dtd/types';
import { isElement } from '../../xml/elements';
import { withDeclarations } from '../../xml/namespaces';
import { ENTITY_MARK, parseEntityValue, type ParsedXml } from '../../xml/parse';
import { standardEntity } from '../../xml/standard-entities';
import type { XmlElement, XmlNode } from '../../xml/types';
import { expandInclude } from './include';
import { NESTING_COST } from './reader';
import { enter, lookUp, withOwnEntities, type Scope } from './scope';
import { checkEntity, checkInAttribute, checkNamespaces, undeclaredError } from './well-formed';

const parsedValues = new WeakMap<Entity, ParsedXml>();

/** As `expandNodes`, for the nodes at the top of a file or an entity. */
export function expandContent(
  nodes: readonly XmlNode[],
  scope: Scope,
  file: string,
  parent?: XmlElement,
): XmlNode[] {
  checkNamespaces(scope, (value, place) => expandValue(value, '', place, scope));
  return expandNodes(nodes, scope, file, parent);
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
        const bindings =
          scope.bindings && withDeclarations(scope.bindings, Object.entries(element.attributes));
        const inner = { ...scope, bindings, depth: scope.depth + 1 };
        if (scope.reader.isExcluded?.(element)) inner.defersIncludes = true;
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
    attributes[name] = expandValue(value, name, element, scope);
  }
  return attributes;
}

function expandValue(value: string, name: string, tag: Place, scope: Scope): string {
  if (!value.includes(ENTITY_MARK)) return value;
  const nodes = expandText(value, { ...scope, isInAttribute: true }, tag.file);
  if (name && nodes.some(isElement)) {
    scope.reader.fault('malformed-xml', tag, `an entity puts an element into ${name}=""`);
  }
  const text = nodes.filter((node) => typeof node === 'string').join('');
  return text.replace(/[\t\n]/g, ' ');
}

/** An unparsed entity's path is from the file that declares it. */
function nameImage(element: XmlElement, scope: Scope): void {
  const name = element.attributes.entityref ?? '';
  const entity = lookUp(name, scope);
  if (!entity?.systemId) {
    const reason = entity ? 'holds text, and names no file' : 'is not declared';
    const message = `the entity in entityref="${name}" ${reason}`;
    scope.reader.warn('undefined-entity', element, message);
  }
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
  if (!entity || entity.unparsed) return [replaceUnknown(name, entity, from, scope)];
  tolerateUndeclared(name, from, scope);
  if (scope.isInAttribute) checkInAttribute(name, from, scope);
  if (entity.value === undefined) return expandExternal(entity, from, scope);

  // Only references within entities can multiply, and each takes time however little it adds.
  const isNested = scope.chain.at(-1)?.startsWith('&');
  reader.spend(entity.value.length + (isNested ? NESTING_COST : 0), from);
  if (parent && reader.files.get(entity.file)?.fallback && /\p{L}/u.test(entity.value)) {
    reader.borrowers.add(parent);
  }
  if (!/[<&\0-\x08\x0b-\x1f\ufffe\uffff]|\]\]>/.test(entity.value)) return [entity.value];
  const parsed = parsedValues.get(entity) ?? parseEntityValue(entity.value, entity);
  parsedValues.set(entity, parsed);
  for (const { file, line, message } of parsed.faults) {
    reader.fault('malformed-xml', { file, line }, `in the entity &${name};, ${message}`);
  }
  for (const { file, line, message } of scope.isInAttribute ? [] : parsed.warnings) {
    reader.tolerate({ file, line }, `in the entity &${name};, ${message}`);
  }
  if (parsed.doctype) reader.tolerate(entity, `the entity &${name}; may not have a DOCTYPE`);
  const inner = parsed.faults.length === 0 && enter(scope, `&${name};`, parsed, from);
  return inner ? expandContent(parsed.nodes, inner, entity.file, parent) : [];
}

/** The text for a reference that names no entity, or one that is not XML. */
function replaceUnknown(name: string, data: Entity | undefined, from: Place, scope: Scope): string {
  const { reader } = scope;
  const character = standardEntity(name);
  if (character !== undefined && !data) {
    tolerateUndeclared(name, from, scope);
    return character;
  }
  const reason = data
    ? 'is not XML, so only an entityref can name it'
    : `is not declared${hintFor(name, scope)}`;
  const message = `the entity &${name}; ${reason}`;
  const isBreach = data !== undefined || undeclaredError(name, scope) !== undefined;
  if (character !== undefined) reader.tolerate(from, message);
  // XML allows a name that a DTD which was not read may declare.
  else if (!data && reader.lacksDtd) reader.warn('undefined-entity', from, message, isBreach);
  else if (isBreach) reader.breach('undefined-entity', from, message);
  else reader.fault('undefined-entity', from, message);
  return character ?? `&${name};`;
}

function tolerateUndeclared(name: string, from: Place, scope: Scope): void {
  const { reader } = scope;
  const message = undeclaredError(name, scope);
  if (!message) return;
  // Builds offer the standard characters and an includer's entities as features, so do not warn.
  if (!reader.isTolerant && !scope.document.dtd?.entities.has(name)) return;
  // One declaration mends every use, so the first in each file is enough.
  const key = `${from.file} ${name}`;
  if (reader.undeclared.has(key)) return;
  reader.undeclared.add(key);
  reader.tolerate(from, message);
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
    if (!inner) return [];
    checkEntity(inner, chosen);
    return expandContent(parsed.nodes, withOwnEntities(inner, chosen), chosen);
  });
  return nodes ?? [];
}
