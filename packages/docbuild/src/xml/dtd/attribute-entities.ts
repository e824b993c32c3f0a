import { checkReference, PREDEFINED, referenceAt } from '../syntax/characters';
import type { Entity } from './types';

/**
 * What is wrong with the references in an attribute's value as written, or in the entities that
 * they lead to. An entity that `lookUp` does not know is passed over.
 */
export function attributeValueError(
  value: string,
  lookUp: (name: string) => Entity | undefined,
): string | undefined {
  const done = new Set<string>();
  const active = new Set<string>();
  // A stack of our own, so that no chain of entities overflows the real one.
  const stack = [{ name: '', text: value, at: 0 }];
  for (let top; (top = stack.at(-1));) {
    const at = top.text.indexOf('&', top.at);
    if (at < 0) {
      active.delete(top.name);
      done.add(top.name);
      stack.pop();
      continue;
    }
    top.at = at + 1;
    let error: string | undefined;
    checkReference(top.text, at, (_, message) => (error = message));
    if (error) return error;
    const name = referenceAt(top.text, at) ?? '';
    if (name.startsWith('#') || PREDEFINED.has(name) || done.has(name)) continue;
    if (active.has(name)) return `the entity &${name}; refers to itself`;
    const entity = lookUp(name);
    if (!entity) continue;
    error = entityInAttributeError(entity);
    if (error) return error;
    active.add(name);
    stack.push({ name, text: entity.value ?? '', at: 0 });
  }
  return undefined;
}

/** Why an attribute's value may not refer to an entity, if it may not. */
export function entityInAttributeError({ name, value }: Entity): string | undefined {
  if (value === undefined) return `an attribute may not refer to &${name};, which is a file`;
  return value.includes('<')
    ? `an attribute may not refer to &${name};, which holds "<"`
    : undefined;
}
