import path from 'node:path';
import { DocbuildError } from '../errors/docbuild-error';
import { describePlace } from '../errors/problem';
import { sortFindings } from '../findings/finding';
import { didYouMean } from '../findings/wording';
import { throwIfAborted } from '../errors/wrap';
import { openTargets, TARGET_OPTIONS } from '../findings/targets';
import { isWithin, relativeName, statOf } from '../project/paths';
import * as is from '../project/shape';
import type { Language, Project } from '../project/types';
import { applyBaseline, readBaseline, writeBaseline, type BaselineEntry } from './baseline';
import { presetShape, resolveLintSettings, rulesShape, type LintSettings } from './config';
import { ignoring } from './files';
import { digest, fingerprint } from './fingerprint';
import { fixSource, lintSource } from './lint-source';
import { RULE_NAMES, RULES } from './rules';
import type { LintFinding, LintOptions, LintResult } from './types';
import { Workspace } from './workspace';

const DEFAULT_BASELINE = 'lint-baseline.json';

const ruleName: is.Shape = (value, option) => {
  is.text(value, option);
  const name = value as string;
  if (Object.hasOwn(RULES, name)) return;
  throw is.invalidOption(option, `there is no rule "${name}"${didYouMean(name, RULE_NAMES)}`);
};

const optionsShape = is.record<LintOptions>({
  ...TARGET_OPTIONS,
  preset: presetShape,
  rules: rulesShape,
  only: is.listOf(ruleName),
  fix: is.flag,
  baseline: is.textOr(is.expecting('a path or false', (value) => value === false)),
  updateBaseline: is.flag,
});

/** A finding, and the means to work out its fingerprint, which only a baseline needs. */
interface Found {
  finding: LintFinding;
  identify(): string;
}

/** Holds a manual's sources to the documentation standard, and parses their examples. */
export async function lint(options: LintOptions = {}): Promise<LintResult> {
  optionsShape(options, '');
  const { fix, updateBaseline: update } = options;
  const { project, targets } = openTargets(options);
  const settings = resolveLintSettings(project.config.lint, options);
  const baseline = findBaseline(options, settings, project);
  // Read first, so that a broken baseline stops the run before anything is rewritten.
  const entries = baseline && (!update || statOf(baseline)) ? readBaseline(baseline) : [];

  const found: Found[] = [];
  const linted: string[] = [];
  const fixedFiles: string[] = [];
  for (const { language, files } of targets) {
    const workspace = new Workspace(project, language, settings.indentSize, options.signal);
    const isIgnored = ignoring(settings.ignore, language);
    const chosen = (files ?? workspace.files()).filter((file) => !isIgnored(file));
    for (const file of chosen) {
      throwIfAborted(options.signal);
      if (fix && (await fixFile(file, settings, workspace))) fixedFiles.push(file);
    }
    for (const file of chosen) {
      throwIfAborted(options.signal);
      linted.push(file);
      for (const each of await lintFile(file, settings, workspace)) found.push(each);
    }
  }

  const result = { fileCount: linted.length, fixedFiles };
  if (!baseline) {
    return {
      findings: sortFindings(found.map(({ finding }) => finding)),
      ...result,
      baseline: null,
    };
  }
  const current = found.map(({ finding, identify }) => ({
    file: relativeName(project.root, finding.file),
    rule: finding.rule,
    fingerprint: identify(),
    finding,
  }));
  const languages = targets.map(({ language }) => language);
  const isJudged = judging(project, languages, linted, settings);
  if (update) await writeBaseline(baseline, [...entries.filter((e) => !isJudged(e)), ...current]);
  const { fresh, stale } = applyBaseline(update ? current : entries.filter(isJudged), current);
  return {
    findings: sortFindings(fresh.map(({ finding }) => finding)),
    ...result,
    baseline: { file: baseline, accepted: current.length - fresh.length, stale },
  };
}

function findBaseline(
  options: LintOptions,
  settings: LintSettings,
  project: Project,
): string | null {
  if (options.baseline === false) {
    if (options.updateBaseline)
      throw is.invalidOption('baseline', 'there is no baseline to update');
    return null;
  }
  if (options.baseline) return path.resolve(options.baseline);
  const file = path.resolve(project.baseDir, settings.baseline ?? DEFAULT_BASELINE);
  return settings.baseline || options.updateBaseline || statOf(file) ? file : null;
}

/** Tells the entries that this run has a say on: of its rules, and of its files or of gone ones. */
function judging(
  { root }: Project,
  languages: readonly Language[],
  linted: readonly string[],
  { rules }: LintSettings,
): (entry: BaselineEntry) => boolean {
  const active = new Set<string>(rules.map(({ name }) => name));
  const files = new Map(linted.map((file) => [relativeName(root, file), true]));
  return ({ file: name, rule }) => {
    if (!files.has(name)) {
      const file = path.resolve(root, name);
      files.set(name, languages.some(({ dir }) => isWithin(dir, file)) && !statOf(file));
    }
    return files.get(name)! && (active.has(rule) || !Object.hasOwn(RULES, rule));
  };
}

async function fixFile(
  file: string,
  settings: LintSettings,
  workspace: Workspace,
): Promise<boolean> {
  const source = workspace.open(file);
  if (source instanceof DocbuildError) return false;
  const fixed = await fixSource(source, settings.rules, workspace);
  if (fixed === source) return false;
  await fixed.save();
  workspace.replace(fixed);
  return true;
}

async function lintFile(
  file: string,
  settings: LintSettings,
  workspace: Workspace,
): Promise<Found[]> {
  const source = workspace.open(file);
  if (source instanceof DocbuildError) return [unreadable(file, source)];
  return (await lintSource(source, settings.rules, workspace)).map((violation) => {
    const { offset, rule, message, fix } = violation;
    return {
      finding: { ...source.placeAt(offset), rule, message, fixable: fix !== undefined },
      identify: () => fingerprint(source, violation),
    };
  });
}

function unreadable(file: string, error: DocbuildError): Found {
  const { code, line = 1, column } = error;
  const rule = code === 'MALFORMED_XML' || code === 'LIMIT_EXCEEDED' ? code : 'UNREADABLE_FILE';
  const message = error.message.replace(`${describePlace({ file, line, column })}: `, '');
  return {
    finding: { file, line, rule: rule.toLowerCase().replace('_', '-'), message, fixable: false },
    identify: () => `${digest(rule)}:${digest(path.basename(file))}`,
  };
}
