import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { displayPath } from '../../support/errors/diagnostic';
import { DocbuildError } from '../../support/errors/docbuild-error';
import { realPathOf, statOf } from '../../support/paths';
import { invalidOption } from '../../support/shape';

const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*['"](\.\.?\/[^'"]+)['"]/g;

/** The text of each file when this process imported it. */
const importedTexts = new Map<string, string>();
const modules = new Map<string, Promise<{ default?: unknown }>>();
let importCount = 0;

/** The file of a plugin that is named by a path or as a package. A path need not exist. */
export async function resolveModule(name: string, baseDir: string): Promise<string> {
  const file = path.resolve(baseDir, name);
  if (/^\.\.?[\\/]/.test(name) || path.isAbsolute(name) || statOf(file)?.isFile()) {
    return realPathOf(file);
  }
  const { resolve } = await import('import-meta-resolve');
  try {
    return fileURLToPath(resolve(name, pathToFileURL(baseDir + path.sep).href));
  } catch {
    const message = `the plugin "${name}" is neither a file in ${displayPath(baseDir)} nor a package that is installed there`;
    throw invalidOption('plugins', message);
  }
}

/** The texts of a module and of those that it imports by relative paths, directly or not. */
export function readModuleFiles(
  file: string,
  texts = new Map<string, string>(),
): Map<string, string> {
  if (texts.has(file) || !statOf(file)?.isFile()) return texts;
  const text = readFileSync(file, 'utf8');
  texts.set(file, text);
  for (const [, name = ''] of text.matchAll(RELATIVE_IMPORT)) {
    for (const ending of ['', '.js', '.json', '/index.js']) {
      readModuleFiles(path.resolve(path.dirname(file), name + ending), texts);
    }
  }
  return texts;
}

/** A module's default export. The module is imported again when its text has changed. */
export async function importDefault(file: string): Promise<unknown> {
  const texts = readModuleFiles(file);
  if (!texts.has(file)) {
    throw invalidOption('plugins', `the plugin ${displayPath(file)} is not found`);
  }
  for (const [each, text] of texts) {
    if ((importedTexts.get(each) ?? text) === text) continue;
    if (each !== file) {
      const message = `${displayPath(each)} has changed, and Node cannot load a plugin's imports again; restart the program`;
      throw new DocbuildError('PLUGIN_FAILED', message, { file: each });
    }
    modules.delete(file);
  }
  let module = modules.get(file);
  if (!module) {
    for (const [each, text] of texts) importedTexts.set(each, text);
    // Node keeps an ES module by its URL, and a CommonJS one by its path.
    delete createRequire(file).cache[file];
    modules.set(file, (module = import(`${pathToFileURL(file).href}?v=${importCount++}`)));
  }
  try {
    return (await module).default;
  } catch (cause) {
    modules.delete(file);
    const message = `the plugin ${displayPath(file)} cannot be loaded: ${String(cause)}`;
    throw new DocbuildError('PLUGIN_FAILED', message, { file, cause });
  }
}
