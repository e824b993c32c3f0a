import { mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { TEXT } from '@zf/core/check';
import { createTemporaryFolder, renameFile } from '@zf/core/node';
import { checkArgument } from '../options/validate';
import type { RouteTypes } from '../resolve/types';
import type { Router } from '../router/router';
import { generateSitemaps, type GenerateSitemapsOptions, type SitemapPages } from './generate';

/**
 * Writes the files of `generateSitemaps` into a folder, and gives their names, the index last. The
 * old files stay until all the new ones are complete; then numbered files that are left over go.
 */
export async function writeSitemaps<Routes extends RouteTypes>(
  router: Router<Routes>,
  pages: SitemapPages<Routes>,
  folder: string,
  options: GenerateSitemapsOptions = {},
): Promise<string[]> {
  checkArgument('the folder', folder, TEXT);
  await mkdir(folder, { recursive: true });
  const staging = createTemporaryFolder('.zf-sitemap-', folder);
  const names: string[] = [];
  try {
    for await (const { name, xml } of generateSitemaps(router, pages, options)) {
      await writeFile(path.join(staging.path, name), xml);
      names.push(name);
    }
    for (const name of names)
      await renameFile(path.join(staging.path, name), path.join(folder, name));
  } finally {
    staging.remove();
  }
  // Only an unbroken run of numbers is ours: `sitemap-2025.xml` may be somebody else's.
  const present = new Set(await readdir(folder));
  const nameOf = (number: number): string => `${options.name ?? 'sitemap'}-${number}.xml`;
  for (let number = names.length; present.has(nameOf(number)); number++) {
    await rm(path.join(folder, nameOf(number)), { force: true });
  }
  return names;
}
