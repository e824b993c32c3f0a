import { memoize } from '../../support/memoize';
import type { SourceElement } from '../../xml/source/nodes';
import type { Source } from '../../xml/source/source';
import type { LintElement, LintRule, Plugin } from '../plugins';
import type { Rule, Violation } from './rule';

const elementsOf = memoize(({ markup, text }: Source): LintElement[] => {
  const views = new Map<SourceElement | null, LintElement>();
  for (const element of markup.elements) {
    views.set(element, {
      name: element.name,
      attributes: Object.fromEntries(element.attributes.map(({ name, value }) => [name, value])),
      content: text.slice(element.contentStart, element.contentEnd),
      parent: views.get(element.parent) ?? null,
      offset: element.start,
    });
  }
  return [...views.values()];
});

/** The plugins' rules, each named `plugin/rule`. */
export function pluginRules(plugins: readonly Plugin[]): Record<string, Rule> {
  return Object.fromEntries(
    plugins.flatMap(({ name: plugin, rules = {} }) =>
      Object.entries(rules).map(([name, rule]) => [`${plugin}/${name}`, toRule(rule)]),
    ),
  );
}

function toRule(rule: LintRule): Rule {
  return {
    summary: rule.summary,
    options: {},
    async check(source, _options, { language }) {
      const violations: Violation[] = [];
      const { path, text } = source;
      await rule.check(
        { path, language: language.code, text, elements: elementsOf(source) },
        (offset, message) => void violations.push({ offset, message }),
      );
      return violations;
    },
  };
}
