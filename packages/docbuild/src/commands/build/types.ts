import type { ProjectOptions } from '../../project/types';
import type { Diagnostic } from '../../support/errors/diagnostic';
import type { PluginOptions } from '../plugins';

/**
 * The formats that plugins add, as keys. A plugin in TypeScript declares its own:
 * `declare module '@zf/docbuild' { interface PluginFormats { text: true } }`.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface PluginFormats {}

/** An output format's name. */
export type Format =
  'html' | 'pdf' | 'pdf-fop' | 'chm' | 'man' | 'html-single' | 'epub' | keyof PluginFormats;

export interface BuildOptions extends ProjectOptions, PluginOptions {
  /** `html` by default. */
  format?: Format;
  /** A language's code, or `all`. By default the source language. */
  language?: string;
  /** Builds each of the config's `versions`, instead of the sources as they stand. */
  allVersions?: boolean;
  /**
   * Where the files go: directly for one language, and in a folder for each where there are
   * several. By default `build/<book>/<format>/<language>`.
   */
  out?: string;
  /** The folder of a published site. Each of its pages and anchors that the build lacks is a warning. */
  compareWith?: string;
  /** Fails on any warning, and then writes nothing. */
  strict?: boolean;
  /** False neither reads nor writes `.zf-cache`, which lets `build` skip work that is done. */
  cache?: boolean;
  /** Told of each step, in words for a person. */
  onProgress?: (text: string) => void;
}

/** One language of one version. */
export interface BuildOutput {
  format: Format;
  language: string;
  version?: string;
  dir: string;
  /** The file to open. */
  entry: string;
  /** How many files it has. */
  files: number;
}

export interface BuildResult {
  outputs: BuildOutput[];
  warnings: Diagnostic[];
}

/** Builds a manual again and again, redoing only what has changed. */
export interface Builder {
  build(): Promise<BuildResult>;
}
