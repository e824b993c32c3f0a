export { loadPlugins, pluginFiles, pluginsOption } from './load';
export type { LintElement, LintFile, LintRule, Plugin, PluginOptions } from './types';
