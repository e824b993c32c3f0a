import ts from 'typescript';
import { bestOf, broken, under, type Break, type Comparison, type Direction } from './comparison';
import { compareOverloads } from './signatures';

const { Abstract, Private, Protected, Readonly } = ts.ModifierFlags;

/** The modifiers of a declaration, such as `abstract` or `private`. */
export function modifiersOf(node: ts.Declaration | undefined): ts.ModifierFlags {
  return node ? ts.getCombinedModifierFlags(node) : ts.ModifierFlags.None;
}

function has(symbol: ts.Symbol, modifier: ts.ModifierFlags): boolean {
  return (modifiersOf(symbol.valueDeclaration) & modifier) !== 0;
}

function isOptional(symbol: ts.Symbol): boolean {
  return (symbol.flags & ts.SymbolFlags.Optional) !== 0;
}

function isReadonly(symbol: ts.Symbol): boolean {
  const isGetter = (symbol.flags & ts.SymbolFlags.Accessor) === ts.SymbolFlags.GetAccessor;
  return isGetter || has(symbol, Readonly);
}

/** The properties that a program can name. */
export function propertiesOf(type: ts.Type): Map<string, ts.Symbol> {
  const visible = type
    .getProperties()
    .filter((symbol) => !has(symbol, Private) && !symbol.name.startsWith('#'))
    .filter((symbol) => !(symbol.flags & ts.SymbolFlags.Prototype));
  // A symbol key has a number in its name, which differs between two declarations of it.
  return new Map(visible.map((symbol) => [symbol.name.replace(/^__@(.*)@\d+$/, '[$1]'), symbol]));
}

/** Compares the properties, index signatures, calls and constructors of two object types. */
export function compareObjects(
  comparison: Comparison,
  released: ts.Type,
  current: ts.Type,
  direction: Direction,
): Break[] {
  const { checker } = comparison;
  const [before, now] = [propertiesOf(released), propertiesOf(current)];
  const breaks: Break[] = [];
  for (const [name, symbol] of before) {
    const match = now.get(name);
    const indexed = direction === 'input' && current.getStringIndexType();
    let found = broken('is removed');
    if (match) found = compareProperties(comparison, symbol, match, direction);
    else if (indexed) {
      const type = checker.getNonNullableType(checker.getTypeOfSymbol(symbol));
      found = comparison.compare(type, indexed, direction);
    }
    breaks.push(...under(`.${name}`, found));
  }
  for (const [name, symbol] of now) {
    const old = before.get(name);
    if (has(symbol, Abstract) && !(old && has(old, Abstract))) {
      breaks.push(...under(`.${name}`, broken('must now be implemented by subclasses')));
    } else if (direction === 'input' && !old && !isOptional(symbol)) {
      breaks.push(...under(`.${name}`, broken('is now required')));
    }
  }
  for (const { keyType, type } of checker.getIndexInfosOfType(released)) {
    const match = checker
      .getIndexInfosOfType(current)
      .find((info) => checker.isTypeAssignableTo(keyType, info.keyType));
    const found = match ? comparison.compare(type, match.type, direction) : broken('is removed');
    breaks.push(...under(`[${checker.typeToString(keyType)}]`, found));
  }
  const calls = [released.getCallSignatures(), current.getCallSignatures()] as const;
  const constructors = [constructorsOf(released), constructorsOf(current)] as const;
  return [
    ...breaks,
    ...compareOverloads(comparison, ...calls, direction),
    ...under('.constructor', compareOverloads(comparison, ...constructors, direction)),
  ];
}

function constructorsOf(type: ts.Type): ts.Signature[] {
  const isAbstract = modifiersOf(type.symbol?.valueDeclaration) & Abstract;
  const hidden = isAbstract ? Private : Private | Protected;
  return type.getConstructSignatures().filter((item) => !(modifiersOf(item.declaration) & hidden));
}

function compareProperties(
  comparison: Comparison,
  released: ts.Symbol,
  current: ts.Symbol,
  direction: Direction,
): Break[] {
  const { checker, options } = comparison;
  const compareAs = (way: Direction): Break[] =>
    comparison.compare(checker.getTypeOfSymbol(released), checker.getTypeOfSymbol(current), way);
  const eitherWay = (): Break[] => bestOf<Direction>(['output', 'input'], compareAs);
  const declaration = released.declarations?.[0];

  if (has(released, Abstract)) return compareAs('input');
  // A subclass may call a protected method or override it, and its type does not say which.
  if (has(released, Protected)) return released.flags & ts.SymbolFlags.Method ? eitherWay() : [];
  if (has(current, Protected)) return broken('is now protected');
  if (direction === 'input') {
    if (!isOptional(released)) return compareAs('input');
    if (declaration) options.add?.(declaration);
    return isOptional(current) ? compareAs('input') : broken('is now required');
  }
  if (isOptional(current) && !isOptional(released)) return broken('may now be missing');
  // An option that is handed back, as by `toJSON`, holds a new kind of value only if one was passed.
  if (declaration && options.has(declaration)) return eitherWay();
  if (isReadonly(current) && !isReadonly(released)) return broken('is now read-only');
  return compareAs('output');
}
