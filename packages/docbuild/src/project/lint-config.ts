/** The adopted documentation standard, the proposal's stricter form of it, or no rule at all. */
export type LintPreset = 'standard' | 'proposal' | 'none';

interface NameOptions {
  /** A regular expression that the element's text has to match. */
  content?: string;
  /** A regular expression that finds such names in running text. An empty one finds none. */
  unmarked?: string;
}

/** For each rule: off, on, or on with options. */
export type LintRules = {
  'xml-declaration'?: boolean;
  'reviewed-tag'?: boolean;
  'revision-tag'?: boolean;
  'line-endings'?: boolean;
  'no-tabs'?: boolean;
  'inline-whitespace'?: boolean;
  'block-whitespace'?: boolean;
  'block-tag-line'?: boolean;
  'inline-tag-line'?: boolean;
  'trailing-whitespace'?: boolean;
  'blank-lines'?: boolean;
  'block-padding'?: boolean;
  'block-separation'?: boolean | { except?: string[] };
  indentation?: boolean | { size?: number };
  'line-length'?: boolean | { max?: number };
  'empty-element'?: boolean;
  'title-markup'?: boolean;
  classname?: boolean | NameOptions;
  varname?: boolean | NameOptions;
  methodname?: boolean | NameOptions;
  constant?: boolean | NameOptions;
  filename?: boolean | NameOptions;
  command?: boolean | NameOptions;
  'no-code'?: boolean;
  'listing-language'?: boolean | { attribute?: 'language' | 'role' };
  'listing-id'?: boolean;
  'listing-cdata'?: boolean;
  'listing-tags'?: boolean;
  'listing-whitespace'?: boolean;
  'listing-line-length'?: boolean | { max?: number };
  'php-tags'?: boolean;
  'short-tags'?: boolean;
  'no-require'?: boolean;
  'example-syntax'?:
    boolean | { commands?: Record<string, string[]>; timeout?: number; phpVersions?: string[] };
  'page-size'?: boolean | { maxWords?: number };
  'includes-in-master'?: boolean;
  /** A plugin's rule, as `plugin/rule`. */
  [pluginRule: `${string}/${string}`]: boolean | undefined;
};

/** The `lint` section of the config file. */
export interface LintConfig {
  preset?: LintPreset;
  rules?: LintRules;
  /** Files to leave out, relative to their language's folder. `*` and `**` are wildcards. */
  ignore?: string[];
  /** The baseline file. By default `lint-baseline.json`, if there is one. */
  baseline?: string;
}
