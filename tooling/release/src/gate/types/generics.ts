import ts from 'typescript';

/** Type parameters, and the types that stand in for them. */
export interface Bindings {
  sources: readonly ts.Type[];
  targets: readonly ts.Type[];
}

/** The bindings of something that is not generic. */
export const NO_BINDINGS: Bindings = { sources: [], targets: [] };

// The compiler has no public call that applies type arguments, but does so for the result of an
// instantiated signature. These are the fields that it reads; the tests fail if they change.
function applyMapper(checker: ts.TypeChecker, type: ts.Type, mapper: unknown): ts.Type {
  const signature = { target: { resolvedReturnType: type }, mapper };
  return checker.getReturnTypeOfSignature(signature as unknown as ts.Signature);
}

const ARRAY_MAPPER = 1;

/** Gives `type` with its type parameters replaced. */
export function instantiate(checker: ts.TypeChecker, type: ts.Type, bindings: Bindings): ts.Type {
  if (bindings.sources.length === 0) return type;
  return applyMapper(checker, type, { kind: ARRAY_MAPPER, ...bindings });
}

/** Adds one type parameter to `bindings`. */
export function bind(bindings: Bindings, source: ts.Type, target: ts.Type): Bindings {
  return { sources: [...bindings.sources, source], targets: [...bindings.targets, target] };
}

/** The constraint and default of a type parameter, which may name the parameters before it. */
export function boundsOf(
  checker: ts.TypeChecker,
  parameter: ts.Type,
  earlier: Bindings,
): { constraint: ts.Type; fallback: ts.Type | undefined } {
  // `getConstraint` would resolve `keyof T` before T is known.
  const node = parameter.symbol.declarations?.find(ts.isTypeParameterDeclaration);
  // A method's type parameter holds the type arguments of its class.
  const { mapper } = parameter as { mapper?: unknown };
  const resolve = (bound: ts.TypeNode): ts.Type => {
    const declared = checker.getTypeFromTypeNode(bound);
    const type = mapper ? applyMapper(checker, declared, mapper) : declared;
    return instantiate(checker, type, earlier);
  };
  return {
    constraint: node?.constraint ? resolve(node.constraint) : checker.getUnknownType(),
    fallback: node?.default && resolve(node.default),
  };
}

/** The members of a union, or the type itself. */
export function membersOf(type: ts.Type): readonly ts.Type[] {
  if (type.flags & ts.TypeFlags.Never) return [];
  return type.isUnion() ? type.types : [type];
}

/**
 * Type arguments that a program may have used: each parameter's default, each member of its
 * constraint, and each sample that fits. Parameters vary side by side, so the list stays short.
 */
export function sampleBindings(
  checker: ts.TypeChecker,
  parameters: readonly ts.Type[],
  samples: readonly ts.Type[],
): Bindings[] {
  const all: Bindings[] = [];
  for (let round = 0, rounds = 1; round < rounds; round++) {
    let bindings = NO_BINDINGS;
    for (const [index, parameter] of parameters.entries()) {
      const { constraint, fallback } = boundsOf(checker, parameter, bindings);
      const fitting = samples.filter((sample) => checker.isTypeAssignableTo(sample, constraint));
      const isOpen = constraint.flags & ts.TypeFlags.Unknown;
      const choices = isOpen ? fitting.slice(0, 2) : [...membersOf(constraint), ...fitting];
      // A default that is a whole union, such as every name, grows with the API.
      if (fallback && !fallback.isUnion() && !choices.includes(fallback)) choices.push(fallback);
      rounds = Math.max(rounds, choices.length);
      const choice = choices[(round + index) % choices.length] ?? constraint;
      bindings = bind(bindings, parameter, choice);
    }
    all.push(bindings);
  }
  return all;
}
