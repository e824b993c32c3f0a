import ts from 'typescript';
import { root } from '../../support/workspace';

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2023.d.ts', 'lib.esnext.disposable.d.ts'],
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  types: ['node'],
  typeRoots: [`${root}node_modules/@types`],
  noEmit: true,
};

const dependencies = new Map<string, ts.SourceFile | undefined>();

/** The compiler writes every path with forward slashes. */
export function compilerPath(file: string): string {
  return file.replaceAll('\\', '/');
}

/** A program of `roots`, in which `texts` stand in for files on disk. */
export function createProgram(roots: string[], texts: ReadonlyMap<string, string>): ts.Program {
  const disk = ts.createCompilerHost(OPTIONS);
  return ts.createProgram(roots, OPTIONS, {
    ...disk,
    fileExists: (file) => texts.has(file) || disk.fileExists(file),
    getSourceFile(file, version) {
      const text = texts.get(file);
      if (text !== undefined) return ts.createSourceFile(file, text, version, true);
      if (!file.includes('/node_modules/')) return disk.getSourceFile(file, version);
      if (!dependencies.has(file)) dependencies.set(file, disk.getSourceFile(file, version));
      return dependencies.get(file);
    },
  });
}
