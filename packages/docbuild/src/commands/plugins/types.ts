import type { ModelPlugin } from '../../model/plugin';
import type { WriterPlugin } from '../../writers/plugin';

/** An element of a file that is being linted, as it is written there. */
export interface LintElement {
  /** Without a prefix. */
  name: string;
  /** Their values have their references left as written. */
  attributes: Record<string, string>;
  /** The source text between its tags. */
  content: string;
  /** The element around it in the same file. */
  parent: LintElement | null;
  /** The offset of its `<` in the file's text. */
  offset: number;
}

/** A well-formed source file, with no entity or include expanded. */
export interface LintFile {
  /** An absolute path. */
  path: string;
  /** Such as `pt-br`. */
  language: string;
  /** Decoded, with LF line ends. */
  text: string;
  /** Every element, in the order of their start tags. */
  elements: LintElement[];
}

/** A plugin's lint rule. */
export interface LintRule {
  /** What it asks for, in one line, for `zf lint --list-rules`. */
  summary: string;
  /** Calls `report` for each finding, with an offset in `file.text`. */
  check(file: LintFile, report: (offset: number, message: string) => void): void | Promise<void>;
}

/**
 * What a plugin module exports as its default.
 *
 * @example
 * ```ts
 * import type { Plugin } from '@zf/docbuild';
 *
 * export default {
 *   name: 'house',
 *   elements: { returnvalue: (_element, { next }) => ['→ ', ...next()] },
 * } satisfies Plugin;
 * ```
 */
export interface Plugin extends ModelPlugin, WriterPlugin {
  /** Lint rules by name. In the config and in findings, each is called `plugin/rule`. */
  rules?: Record<string, LintRule>;
}

/** The option of each function that uses plugins. */
export interface PluginOptions {
  /** Plugins to use after the config's: objects, or modules found from the working folder. */
  plugins?: (string | Plugin)[];
}
