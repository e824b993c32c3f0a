import path from 'node:path';
import ts from 'typescript';
import { createComparison } from './compare';
import { bestOf, broken, under, type Break, type Comparison, type Direction } from './comparison';
import { instantiate } from './generics';
import { compareObjects, modifiersOf } from './objects';
import { compilerPath, createProgram } from './program';
import { compareGenerics } from './signatures';

/** One entry point of a package, then and now. */
export interface Entry {
  /** What a program imports, such as `@zf/io/node`. */
  name: string;
  /** Its declarations in the released API report. */
  released: string;
  /** The path of its declarations today. */
  current: string;
}

/** Type arguments that make the generics of the packages do their work. */
const SAMPLES = `export type Samples = [
  { id: 'a' },
  { port: number; host?: string },
  'user/:id/:@mode',
  'files/::x/*',
  { user: { pattern: 'user/:id/:@mode'; defaults: { mode: 'view' } } },
  { home: 'start'; user: { route: 'user/:id'; defaults: { id: 1 } } },
];`;

/** A report leaves out `declare`. */
const MISSING_DECLARE = 1046;

/**
 * What a program that compiled against the released `entries` would find broken today.
 * `imported` are the entries of other packages that the released declarations may import.
 */
export function compareEntries(entries: Entry[], imported: Entry[] = []): string[] {
  const all = [...entries, ...imported];
  // Beside today's declarations, a released file finds the same dependencies.
  const stemOf = ({ current }: Entry): string => compilerPath(`${current}.released`);
  const texts = new Map<string, string>();
  for (const entry of all) {
    const text = all.reduce(
      (code, other) => code.replaceAll(`from '${other.name}'`, `from '${stemOf(other)}'`),
      entry.released,
    );
    texts.set(`${stemOf(entry)}.d.ts`, `${text}\nexport {};`);
  }
  const samplesFile = compilerPath(path.resolve('samples.d.ts'));
  texts.set(samplesFile, SAMPLES);
  const program = createProgram([...texts.keys(), ...all.map(({ current }) => current)], texts);
  const checker = program.getTypeChecker();

  function exportsOf(file: string): Map<string, ts.Symbol> {
    const source = program.getSourceFile(file);
    if (!source) throw new Error(`${file} is missing; build the package first`);
    // A name that does not resolve would be `any`, and match everything.
    const error = program.getSemanticDiagnostics(source).find((d) => d.code !== MISSING_DECLARE);
    if (error)
      throw new Error(`${file}: ${ts.flattenDiagnosticMessageText(error.messageText, '\n')}`);
    const module = checker.getSymbolAtLocation(source);
    const resolved = (symbol: ts.Symbol): ts.Symbol =>
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    const symbols = module ? checker.getExportsOfModule(module) : [];
    return new Map(
      symbols.map((symbol) => [symbol.name, isTypeOnly(symbol) ? symbol : resolved(symbol)]),
    );
  }

  const pairs = all.flatMap((entry) => {
    const now = exportsOf(entry.current);
    return [...exportsOf(`${stemOf(entry)}.d.ts`)].map(([name, released]) => {
      return { entry, name, released, current: now.get(name) };
    });
  });
  const setting = {
    checker,
    samples: [...exportsOf(samplesFile).values()].flatMap((symbol) =>
      checker.getTypeArguments(checker.getDeclaredTypeOfSymbol(symbol) as ts.TypeReference),
    ),
    options: new Set<ts.Declaration>(),
    isOwn: (file: ts.SourceFile): boolean => !file.fileName.includes('/node_modules/'),
    classes: new Map(
      pairs.flatMap(({ released, current }) =>
        current ? [[released.name, current] as const] : [],
      ),
    ),
  };
  const own = pairs.filter(({ entry }) => entries.includes(entry));
  // A first pass over the functions and classes finds out which properties are options.
  const first = createComparison(setting);
  for (const { released, current } of own) {
    if (released.flags & ts.SymbolFlags.Value) compareExports(first, released, current);
  }
  const { options } = setting;
  const second = createComparison({ ...setting, options: { has: options.has.bind(options) } });
  const breaks = own.flatMap(({ entry, name, released, current }) =>
    under(`${entry.name}: ${name}`, compareExports(second, released, current)),
  );
  return [...new Set(breaks.map(({ path, reason }) => `${path} ${reason}`))];
}

function isTypeOnly(symbol: ts.Symbol): boolean {
  return symbol.declarations?.some(ts.isTypeOnlyExportDeclaration) ?? false;
}

function compareExports(
  comparison: Comparison,
  released: ts.Symbol,
  exported: ts.Symbol | undefined,
): Break[] {
  const { checker } = comparison;
  if (!exported) return broken('is removed');
  const current = isTypeOnly(exported) ? checker.getAliasedSymbol(exported) : exported;
  const breaks: Break[] = [];
  if (released.flags & ts.SymbolFlags.Value) {
    if (!(exported.flags & ts.SymbolFlags.Value)) return broken('is now only a type');
    if (isAbstract(current) && !isAbstract(released)) return broken('is now abstract');
    const types = [checker.getTypeOfSymbol(released), checker.getTypeOfSymbol(current)] as const;
    breaks.push(...comparison.compare(...types, 'output'));
  }
  if (!(released.flags & ts.SymbolFlags.Type)) return breaks;
  if (!(current.flags & ts.SymbolFlags.Type)) return broken('is no longer a type');

  const parameters = {
    released: typeParametersOf(checker, released),
    current: typeParametersOf(checker, current),
  };
  const instances = compareGenerics(comparison, parameters, (before, now) => {
    const types = [
      instantiate(checker, checker.getDeclaredTypeOfSymbol(released), before),
      instantiate(checker, checker.getDeclaredTypeOfSymbol(current), now),
    ] as const;
    if (released.flags & ts.SymbolFlags.Class)
      return compareObjects(comparison, ...types, 'output');
    // A bare type has no direction. It is held to the right one wherever a signature uses it.
    return bestOf<Direction>(['output', 'input'], (way) => comparison.compare(...types, way));
  });
  return [...breaks, ...instances];
}

function isAbstract(symbol: ts.Symbol): boolean {
  return (modifiersOf(symbol.valueDeclaration) & ts.ModifierFlags.Abstract) !== 0;
}

function typeParametersOf(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Type[] {
  const node = symbol.declarations?.find(
    (node) =>
      ts.isClassLike(node) || ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node),
  );
  return node?.typeParameters?.map((parameter) => checker.getTypeAtLocation(parameter)) ?? [];
}
