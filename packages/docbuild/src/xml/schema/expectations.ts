import type { Datatype } from './datatypes';
import type { Pattern } from './pattern';

/** The patterns for an element, a text or a value that could be matched next. */
function firstsOf(pattern: Pattern, isRequired: boolean): Pattern[] {
  const firsts = (part: Pattern): Pattern[] => firstsOf(part, isRequired);
  if (isRequired && pattern.isNullable) return [];
  switch (pattern.kind) {
    case 'choice':
      return pattern.options.flatMap(firsts);
    case 'oneOrMore':
      return firsts(pattern.item);
    case 'after':
      return firsts(pattern.first);
    case 'group':
    case 'interleave': {
      const seesSecond = pattern.kind === 'interleave' || pattern.first.isNullable;
      return [...firsts(pattern.first), ...(seesSecond ? firsts(pattern.second) : [])];
    }
    default:
      return [pattern];
  }
}

/** The elements that may come next, or with `isRequired`, those of which one has to. */
export function expectedElements(pattern: Pattern, isRequired = false): string[] {
  const names = firstsOf(pattern, isRequired).flatMap((first) =>
    first.kind === 'element' ? first.nameClass.names : [],
  );
  return [...new Set(names)];
}

export function expectedValues(pattern: Pattern): Datatype[] {
  return firstsOf(pattern, false).flatMap((first) => (first.kind === 'data' ? first.type : []));
}

/** The attributes that a start tag may still have, less those within the parts that `skip` takes. */
export function expectedAttributes(
  pattern: Pattern,
  skip: (part: Pattern) => boolean = () => false,
): string[] {
  if (skip(pattern)) return [];
  if (pattern.kind === 'attribute') return [...pattern.nameClass.names];
  const names = partsOf(pattern).flatMap((part) => expectedAttributes(part, skip));
  return [...new Set(names)];
}

function partsOf(pattern: Pattern): readonly Pattern[] {
  if (pattern.kind === 'choice') return pattern.options;
  if (pattern.kind === 'oneOrMore') return [pattern.item];
  if (pattern.kind === 'after') return [pattern.first];
  return 'second' in pattern ? [pattern.first, pattern.second] : [];
}
