import type { LintConfig, LintPreset, LintRules } from '../../project/lint-config';
import * as is from '../../support/shape';
import type { Rule } from './rule';
import { RULE_NAMES, RULES, type LintRuleName } from './rules';
import type { LintOptions } from './types';

export interface ActiveRule {
  name: LintRuleName;
  rule: Rule;
  options: Record<string, unknown>;
}

export interface LintSettings extends Pick<LintConfig, 'baseline'> {
  rules: ActiveRule[];
  /** What `indentation` asks for, which the other rules' fixes follow even when it is off. */
  indentSize: number;
  ignore: string[];
}

/** Each preset's differences from all rules being on with their defaults. */
const PRESETS: Record<LintPreset, LintRules> = {
  standard: { 'inline-tag-line': false, 'listing-id': false },
  proposal: {
    'block-separation': { except: [] },
    varname: { content: String.raw`^\$\w+$` },
    methodname: { content: String.raw`^\w+\(\)$` },
    constant: { content: String.raw`^[A-Z_][A-Z\d_]*$` },
    filename: { content: '[./]' },
    command: { content: String.raw`\s` },
    'listing-language': { attribute: 'role' },
    'listing-line-length': { max: 100 },
    'page-size': { maxWords: 500 },
  },
  none: Object.fromEntries(RULE_NAMES.map((name) => [name, false])),
};

export const presetShape = is.oneOf(Object.keys(PRESETS));
export const rulesShape = is.record(mapValues(RULES as Record<string, Rule>, ruleShape));

const configShape = is.record<LintConfig>({
  preset: presetShape,
  rules: rulesShape,
  ignore: is.listOf(is.text),
  baseline: is.text,
});

/** Combines the preset, the config's `lint` section and a call's own choices, weakest first. */
export function resolveLintSettings(
  section: unknown = {},
  own: Pick<LintOptions, 'preset' | 'rules' | 'only'> = {},
): LintSettings {
  configShape(section, 'lint');
  const { preset = 'standard', rules, ignore = [], baseline } = section as LintConfig;
  const layers = [PRESETS[own.preset ?? preset], rules, own.rules];
  const all = RULE_NAMES.map((name) => {
    const rule = RULES[name] as Rule;
    const values = layers.flatMap((layer) => layer?.[name] ?? []);
    const options = mapValues(rule.options, (setting, option) => {
      const given = values.map((value) => (Object(value) as Record<string, unknown>)[option]);
      return given.findLast((value) => value !== undefined) ?? setting.default;
    });
    return { name, rule, options, isOn: own.only?.includes(name) ?? values.at(-1) !== false };
  });
  return {
    rules: all.filter(({ isOn }) => isOn),
    indentSize: all.find(({ name }) => name === 'indentation')!.options.size as number,
    ignore,
    baseline,
  };
}

/** Every rule, and whether a preset has it on. */
export function describeRules(
  preset?: LintPreset,
): { name: string; summary: string; fixable: boolean; enabled: boolean }[] {
  const { rules } = resolveLintSettings({ preset });
  return Object.entries(RULES).map(([name, { summary, isFixable = false }]) => ({
    name,
    summary,
    fixable: isFixable,
    enabled: rules.some((rule) => rule.name === name),
  }));
}

function ruleShape({ options }: Rule): is.Shape {
  const withOptions = is.record(mapValues(options, ({ shape }) => shape));
  const hasOptions = Object.keys(options).length > 0;
  return (value, option) =>
    (hasOptions && typeof value === 'object' ? withOptions : is.flag)(value, option);
}

function mapValues<From, To>(
  record: Record<string, From>,
  map: (value: From, key: string) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value, key)]));
}
