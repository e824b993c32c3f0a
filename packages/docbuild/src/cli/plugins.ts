import type { Plugin } from '../commands/plugins';
import type { ProjectOptions } from '../project/types';

/** The config's plugins, for what must be known before a manual is opened. */
export async function configuredPlugins(options: ProjectOptions): Promise<Plugin[]> {
  const { readProjectConfig } = await import('../project/read-config');
  const { loadPlugins } = await import('../commands/plugins');
  return loadPlugins(readProjectConfig(options));
}
