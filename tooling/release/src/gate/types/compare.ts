import ts from 'typescript';
import { broken, under, type Break, type Comparison, type Direction } from './comparison';
import { compareObjects } from './objects';
import { compareLists, listOf } from './signatures';
import { compareUnions, isObject } from './unions';

/** How often a generic type may nest in itself before the rest is taken to be alike. */
const MAX_NESTING = 3;
/** The same for mapped types, where all uses of `Record` or `Partial` share one symbol. */
const MAX_DEPTH = 60;

/** What a comparison needs to know of the two sets of declarations. */
export interface Setting extends Omit<Comparison, 'compare'> {
  /** Whether a file is ours, and not the standard library's or a dependency's. */
  isOwn(file: ts.SourceFile): boolean;
  /** The current symbol of each exported class, by its name in the released declarations. */
  classes: ReadonlyMap<string, ts.Symbol>;
}

/**
 * Plain assignability would pass a narrowed method parameter or a removed option, and fail a new
 * error code or any class with a private member. So our own types are taken apart, and the compiler
 * judges the parts.
 */
export function createComparison(setting: Setting): Comparison {
  const { checker, classes } = setting;
  const known = new Map<ts.Type, Map<ts.Type, Partial<Record<Direction, Break[]>>>>();
  const open: (ts.Symbol | undefined)[] = [];
  const comparison: Comparison = { ...setting, compare };

  function compare(released: ts.Type, current: ts.Type, direction: Direction): Break[] {
    if (released === current) return [];
    const row = known.get(released) ?? new Map<ts.Type, Partial<Record<Direction, Break[]>>>();
    const results = row.get(current) ?? {};
    known.set(released, row.set(current, results));
    if (results[direction]) return results[direction];

    const symbol = isForeign(released) ? undefined : released.symbol;
    const isRunaway = symbol && open.filter((other) => other === symbol).length >= MAX_NESTING;
    if (isRunaway && !symbol.declarations?.some(ts.isMappedTypeNode)) return [];
    if (open.length > MAX_DEPTH) return [];
    // A type that contains itself is compatible unless something else in it is not.
    results[direction] = [];
    open.push(symbol);
    results[direction] = compareParts(withoutNoInfer(released), withoutNoInfer(current), direction);
    open.pop();
    return results[direction];
  }

  function compareParts(released: ts.Type, current: ts.Type, direction: Direction): Break[] {
    const [source, target] = direction === 'input' ? [released, current] : [current, released];
    if (target.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) return [];
    if (!isObject(released) || !isObject(current)) {
      const isPlain = [released, current].every((type) => !type.isUnion() && !type.isLiteral());
      if (!isPlain) return compareUnions(comparison, released, current, direction);
      return assignable(source, target, direction);
    }
    if (isList(source) && isList(target) && isReadonlyList(source) && !isReadonlyList(target)) {
      return broken(
        direction === 'input' ? 'no longer takes a read-only array' : 'is now read-only',
      );
    }
    if (checker.isTupleType(released) && checker.isTupleType(current)) {
      const [before, now] = [listOf(checker, released), listOf(checker, current)];
      return compareLists(comparison, before, now, direction);
    }
    if (isClass(released) && isClass(current) && !isForeign(released)) {
      // Instances come from the package, and an exported class is compared where it is exported.
      return classes.get(released.symbol.name) === current.symbol
        ? compareArguments(released, current, direction)
        : compareObjects(comparison, released, current, 'output');
    }
    if (!isForeign(released) && !isForeign(current)) {
      return compareObjects(comparison, released, current, direction);
    }
    const takesList =
      checker.isArrayType(source) && /^(Readonly)?Array$|^Iterable$/.test(nameOf(target));
    return takesList || (released.symbol && released.symbol === current.symbol)
      ? compareArguments(released, current, direction)
      : assignable(source, target, direction);
  }

  function compareArguments(released: ts.Type, current: ts.Type, direction: Direction): Break[] {
    const now = argumentsOf(current);
    return argumentsOf(released).flatMap((before, index) => {
      const match = now[index];
      const isIgnored = direction === 'output' && before.flags & ts.TypeFlags.Void;
      if (!match || isIgnored) return [];
      return under(isList(released) ? '[]' : '', compare(before, match, direction));
    });
  }

  function argumentsOf(type: ts.Type): readonly ts.Type[] {
    const { target } = type as Partial<ts.TypeReference>;
    if (!target) return [];
    // The list may end with the type of `this`.
    const count = target.typeParameters?.length ?? 0;
    return checker.getTypeArguments(type as ts.TypeReference).slice(0, count);
  }

  function assignable(source: ts.Type, target: ts.Type, direction: Direction): Break[] {
    if (checker.isTypeAssignableTo(source, target)) return [];
    const verb = direction === 'input' ? 'no longer takes' : 'may now be';
    return broken(`${verb} ${checker.typeToString(source)}`);
  }

  function isForeign(type: ts.Type): boolean {
    if (checker.isTupleType(type)) return true;
    const isNamed = type.symbol?.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface);
    const file = type.symbol?.declarations?.[0]?.getSourceFile();
    return !!isNamed && !!file && !setting.isOwn(file);
  }

  function isList(type: ts.Type): boolean {
    return checker.isArrayType(type) || checker.isTupleType(type);
  }

  return comparison;
}

function nameOf(type: ts.Type): string {
  return type.symbol?.name ?? '';
}

function isReadonlyList(type: ts.Type): boolean {
  return !type.getProperty('push');
}

function isClass(type: ts.Type): boolean {
  const { target = type } = type as Partial<ts.TypeReference>;
  return target.isClass();
}

function withoutNoInfer(type: ts.Type): ts.Type {
  return type.flags & ts.TypeFlags.Substitution ? (type as ts.SubstitutionType).baseType : type;
}
