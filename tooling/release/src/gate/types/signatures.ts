import ts from 'typescript';
import { bestOf, broken, opposite, under } from './comparison';
import type { Break, Comparison, Direction } from './comparison';
import { bind, boundsOf, instantiate, membersOf, NO_BINDINGS, sampleBindings } from './generics';
import type { Bindings } from './generics';

/** A list of parameters, or a tuple. */
interface List {
  items: { name: string; type: ts.Type; isOptional: boolean }[];
  rest?: ts.Type;
}

/** The elements of a tuple or array. */
export function listOf(checker: ts.TypeChecker, type: ts.Type): List {
  if (!checker.isTupleType(type)) return { items: [], rest: type.getNumberIndexType() ?? type };
  const { elementFlags, labeledElementDeclarations } = (type as ts.TupleTypeReference).target;
  const types = checker.getTypeArguments(type as ts.TypeReference);
  const list: List = { items: [] };
  for (const [index, flags] of elementFlags.entries()) {
    const type = types[index] ?? checker.getUnknownType();
    const name = labeledElementDeclarations?.[index]?.name.getText() ?? String(index);
    if (flags & ts.ElementFlags.Variable) list.rest = type;
    else list.items.push({ name, type, isOptional: (flags & ts.ElementFlags.Optional) !== 0 });
  }
  return list;
}

/** There are several where a rest parameter is a union of tuples. */
function parameterLists(
  checker: ts.TypeChecker,
  signature: ts.Signature,
  bindings: Bindings,
): List[] {
  const items: List['items'] = [];
  for (const symbol of signature.parameters) {
    const node = symbol.valueDeclaration as ts.ParameterDeclaration;
    const type = instantiate(checker, checker.getTypeOfSymbol(symbol), bindings);
    if (node.dotDotDotToken) {
      return membersOf(type)
        .map((member) => listOf(checker, member))
        .map((list) => ({ ...list, items: [...items, ...list.items] }));
    }
    items.push({ name: symbol.name, type, isOptional: node.questionToken !== undefined });
  }
  return [{ items }];
}

/** Compares lists of arguments, or tuples, whose elements go in `direction`. */
export function compareLists(
  comparison: Comparison,
  released: List,
  current: List,
  direction: Direction,
): Break[] {
  const breaks: Break[] = [];
  const length = Math.max(released.items.length, current.items.length);
  for (let index = 0; index < length; index++) {
    const [before, now] = [released.items[index], current.items[index]];
    const [oldType, newType] = [before?.type ?? released.rest, now?.type ?? current.rest];
    const step = `(${(before ?? now)?.name})`;
    if (direction === 'input' && now && !now.isOptional && (before?.isOptional ?? true)) {
      breaks.push(...under(step, broken('is now required')));
    } else if (!newType) {
      breaks.push(...under(step, broken('is removed')));
    } else if (oldType) {
      breaks.push(...under(step, comparison.compare(oldType, newType, direction)));
    }
  }
  if (!released.rest) return breaks;
  const rest = current.rest
    ? comparison.compare(released.rest, current.rest, direction)
    : broken('is removed');
  return [...breaks, ...under('(...)', rest)];
}

/**
 * Runs `attempt` with sample type arguments, the same on both sides. A type parameter that is new
 * takes its default, or else one of the types in `inferred`, or its constraint.
 */
export function compareGenerics(
  comparison: Comparison,
  parameters: { released: readonly ts.Type[]; current: readonly ts.Type[] },
  attempt: (released: Bindings, current: Bindings) => Break[],
  inferred?: (parameter: ts.Type, released: Bindings) => ts.Type[],
): Break[] {
  const { checker, samples } = comparison;
  if (parameters.current.length < parameters.released.length) {
    return broken('has lost a type parameter');
  }
  return sampleBindings(checker, parameters.released, samples).flatMap((released) => {
    const complete = (current: Bindings): Break[] => {
      const index = current.sources.length;
      const parameter = parameters.current[index];
      if (!parameter) return attempt(released, current);
      const { constraint, fallback } = boundsOf(checker, parameter, current);
      const given = released.targets[index];
      const guesses = inferred ? [...inferred(parameter, released), constraint] : [];
      const choices = given ? [given] : [...(fallback ? [fallback] : []), ...guesses];
      const step = `<${parameter.symbol.name}>`;
      const tryChoice = (choice: ts.Type): Break[] => {
        const fits = choice === fallback || checker.isTypeAssignableTo(choice, constraint);
        const unfit = fits ? [] : comparison.compare(choice, constraint, 'input');
        return unfit.length > 0 ? under(step, unfit) : complete(bind(current, parameter, choice));
      };
      return bestOf(choices, tryChoice, under(step, broken('is now required')));
    };
    return complete(NO_BINDINGS);
  });
}

/** Each released overload needs a current one that takes its arguments and gives its result. */
export function compareOverloads(
  comparison: Comparison,
  released: readonly ts.Signature[],
  current: readonly ts.Signature[],
  direction: Direction,
): Break[] {
  return released.flatMap((before) =>
    bestOf(
      current,
      (now) => compareSignatures(comparison, before, now, direction),
      broken('can no longer be called'),
    ),
  );
}

function compareSignatures(
  comparison: Comparison,
  released: ts.Signature,
  current: ts.Signature,
  direction: Direction,
): Break[] {
  const { checker } = comparison;
  const attempt = (before: Bindings, now: Bindings): Break[] => {
    const lists = parameterLists(checker, current, now);
    const breaks = parameterLists(checker, released, before).flatMap((list) =>
      bestOf(lists, (other) => compareLists(comparison, list, other, opposite(direction))),
    );
    const oldResult = instantiate(checker, released.getReturnType(), before);
    const newResult = instantiate(checker, current.getReturnType(), now);
    const isIgnored = (direction === 'output' ? oldResult : newResult).flags & ts.TypeFlags.Void;
    if (isIgnored) return breaks;
    return [...breaks, ...under('()', comparison.compare(oldResult, newResult, direction))];
  };
  const inferred = (parameter: ts.Type, before: Bindings): ts.Type[] => {
    const index = current.parameters.findIndex((symbol) =>
      membersOf(checker.getTypeOfSymbol(symbol)).includes(parameter),
    );
    const argument = parameterLists(checker, released, before)[0]?.items[index];
    return argument ? [argument.type, checker.getNonNullableType(argument.type)] : [];
  };
  const parameters = {
    released: released.typeParameters ?? [],
    current: current.typeParameters ?? [],
  };
  const hasLostGuard =
    direction === 'output' &&
    checker.getTypePredicateOfSignature(released) &&
    !checker.getTypePredicateOfSignature(current);
  if (hasLostGuard) return broken('is no longer a type guard');
  return compareGenerics(comparison, parameters, attempt, inferred);
}
