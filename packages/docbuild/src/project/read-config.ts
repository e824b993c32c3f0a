import * as fs from 'node:fs';
import path from 'node:path';
import { displayPath } from '../support/errors/diagnostic';
import { DocbuildError } from '../support/errors/docbuild-error';
import { statOf } from '../support/paths';
import * as is from '../support/shape';
import { safeUrl } from '../support/url';
import { decodeFile } from '../xml/source/encoding';
import type * as Settings from './config';

export const CONFIG_FILE = 'docbuild.json';

export const folderName = is.matching('letters, digits, ".", "_" and "-"', /^\w([\w.-]*\w)?$/);
const url = is.expecting(
  'a web or relative URL',
  (value) => typeof value === 'string' && safeUrl(value) !== null,
);

export const LIMIT_OPTIONS = {
  // The model is walked by recursion, and Node's stack holds this much.
  maxDepth: is.wholeNumber(1, 600),
  maxExpansionBytes: is.wholeNumber(0),
  maxFileBytes: is.wholeNumber(0),
};

const configShape = is.record<Settings.Config & { $schema: string }>({
  $schema: is.text,
  version: is.oneOf([1]),
  root: is.text,
  buildDir: is.text,
  paths: is.listOf(is.text),
  sourceLanguage: is.matching('a language code', /^[a-z]{2,3}([-_][a-z\d]+)*$/i),
  books: is.mapOf(is.text, folderName),
  profile: is.mapOf(is.textOr(is.listOf(is.text))),
  elements: is.mapOf(is.text),
  codeLanguage: is.text,
  splitDepth: is.wholeNumber(0, 9),
  theme: is.record<Settings.ThemeConfig>({
    accent: is.matching('a colour such as #0b6bcb', /^#([\da-f]{3}){1,2}$/i),
    logo: is.matching('an image file', /\.(svg|png|jpe?g|gif|webp|avif|ico)$/i),
    css: is.text,
  }),
  links: is.record<Settings.LinksConfig>({ edit: url, issue: url, header: is.mapOf(url) }),
  comments: is.record<Settings.CommentsConfig>({ template: is.text }, { required: ['template'] }),
  api: is.record<Settings.ApiConfig>({
    classUrl: url,
    methodUrl: url,
    prefixes: is.listOf(is.text),
    map: is.textOr(is.mapOf(url)),
    command: is.listOf(is.matching('a string', /^/)),
    timeout: is.wholeNumber(1, 2 ** 31 - 1),
  }),
  redirects: is.mapOf(is.text, is.text),
  versions: is.listOf(
    is.record<Settings.VersionConfig>(
      { name: folderName, root: is.text, ref: is.matching('a git ref', /^[^-\s:][^\s:]*$/) },
      { required: ['name'] },
    ),
  ),
  ...LIMIT_OPTIONS,
  // Each of these is checked by the command that uses it.
  check: is.anything,
  lint: is.anything,
  status: is.anything,
  pdf: is.anything,
  chm: is.anything,
});

/** The config that was given, else the nearest one at or above `from`, else an empty one. */
export function readConfig(
  given: string | Settings.Config | undefined,
  from: string,
): { config: Settings.Config; file?: string } {
  if (typeof given === 'object') {
    configShape(given, 'config');
    return { config: given };
  }
  const file = given === undefined ? findConfig(from) : path.resolve(given);
  return file
    ? { config: readJson(file, 'config', configShape) as Settings.Config, file }
    : { config: {} };
}

export function readUrlMap(file: string): Record<string, string> {
  return readJson(file, 'api.map', is.mapOf(url)) as Record<string, string>;
}

/** The text of a file that the setting `option` names. */
export function readSettingFile(file: string, option: string): string {
  try {
    return decodeFile(fs.readFileSync(file)).text;
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    const reason = code === 'ENOENT' ? `the ${option} file is not found` : message;
    const details = { option, file, cause };
    throw new DocbuildError('INVALID_OPTION', `${displayPath(file)}: ${reason}`, details);
  }
}

function readJson(file: string, option: string, shape: is.Shape): unknown {
  const text = readSettingFile(file, option);
  try {
    const value: unknown = JSON.parse(text);
    shape(value, option === 'config' ? '' : option);
    return value;
  } catch (cause) {
    const { message, option: setting = option } = cause as DocbuildError;
    const position = /at position (\d+)/.exec(message)?.[1];
    const line = position ? text.slice(0, Number(position)).split('\n').length : undefined;
    const place = displayPath(file) + (line ? `:${line}` : '');
    const details = { option: setting, file, line, cause };
    throw new DocbuildError('INVALID_OPTION', `${place}: ${message}`, details);
  }
}

// A config can name a command to run, so the search climbs neither out of a repository nor into a
// folder that everyone shares, such as /tmp.
function findConfig(dir: string): string | undefined {
  const file = path.join(dir, CONFIG_FILE);
  const stats = statOf(file);
  if (stats?.isFile()) return file;
  const parent = path.dirname(dir);
  const isShared = process.platform !== 'win32' && ((statOf(parent)?.mode ?? 0) & 0o1000) !== 0;
  return parent === dir || isShared || statOf(path.join(dir, '.git'))
    ? undefined
    : findConfig(parent);
}
