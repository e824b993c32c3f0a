import ts from 'typescript';
import { bestOf, broken, type Break, type Comparison, type Direction } from './comparison';
import { membersOf } from './generics';
import { propertiesOf } from './objects';

/** Whether a type has properties of its own, unlike a primitive or `string & {}`. */
export function isObject(type: ts.Type): boolean {
  return type.isIntersection() ? type.types.every(isObject) : !!(type.flags & ts.TypeFlags.Object);
}

function isChoice(type: ts.Type): boolean {
  return type.isStringLiteral() || type.isNumberLiteral();
}

/**
 * An input must take all that it took. An output may gain a choice, such as an error code, or a
 * tagged variant, such as an event, but may lose none and gain no other kind of value.
 */
export function compareUnions(
  comparison: Comparison,
  released: ts.Type,
  current: ts.Type,
  direction: Direction,
): Break[] {
  const { checker } = comparison;
  const [before, now] = [membersOf(released), membersOf(current)];
  const show = (type: ts.Type): string => checker.typeToString(type);
  const counterparts = (type: ts.Type, others: readonly ts.Type[]): ts.Type[] =>
    others.filter((other) => isObject(other) && !haveDifferentTags(checker, type, other));

  if (direction === 'input') {
    return before.flatMap((member) => {
      const refused = broken(`no longer takes ${show(member)}`);
      if (!isObject(member)) return checker.isTypeAssignableTo(member, current) ? [] : refused;
      const candidates = [...counterparts(member, now), ...now.filter(isAnyObject)];
      return bestOf(candidates, (other) => comparison.compare(member, other, direction), refused);
    });
  }

  const variants = before.filter(isObject);
  const lost = before.filter((member) =>
    isObject(member)
      ? variants.length > 1 && counterparts(member, now).length === 0
      : isChoice(member) && !checker.isTypeAssignableTo(member, current),
  );
  const gained = now.flatMap((member) => {
    const unexpected = broken(`may now be ${show(member)}`);
    if (!isObject(member)) {
      const isNewChoice = isChoice(member) && before.some(({ flags }) => flags === member.flags);
      return isNewChoice || checker.isTypeAssignableTo(member, released) ? [] : unexpected;
    }
    const candidates = [...counterparts(member, before), ...before.filter(isAnyObject)];
    if (candidates.length === 0 && hasCommonProperties(member, variants)) return [];
    return bestOf(candidates, (other) => comparison.compare(other, member, direction), unexpected);
  });
  return [...lost.flatMap((member) => broken(`has lost ${show(member)}`)), ...gained];
}

function isAnyObject(type: ts.Type): boolean {
  return (type.flags & ts.TypeFlags.NonPrimitive) !== 0;
}

function haveDifferentTags(checker: ts.TypeChecker, one: ts.Type, other: ts.Type): boolean {
  return one.getProperties().some((property) => {
    const match = other.getProperty(property.name);
    if (!match) return false;
    const tags = membersOf(checker.getTypeOfSymbol(property));
    const otherTags = membersOf(checker.getTypeOfSymbol(match));
    return (
      [...tags, ...otherTags].every(isChoice) &&
      !tags.some((tag) => otherTags.some((otherTag) => checker.isTypeAssignableTo(tag, otherTag)))
    );
  });
}

function hasCommonProperties(type: ts.Type, variants: readonly ts.Type[]): boolean {
  const [first, ...others] = variants.map(propertiesOf);
  if (!first || others.length === 0) return false;
  const own = propertiesOf(type);
  return [...first.keys()].every((name) => own.has(name) || others.some((map) => !map.has(name)));
}
