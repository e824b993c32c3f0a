import { execSync } from 'node:child_process';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { build, init, type Plugin } from '@zf/docbuild';

const ARTICLE = `<article><title>A</title><para><returnvalue>int</returnvalue></para>
<methodsynopsis><methodname>f</methodname>
<methodparam><parameter role="reference">a</parameter></methodparam></methodsynopsis></article>`;

/** Builds with both example plugins from the config, and a typed one from the call. */
async function withPlugins(): Promise<unknown> {
  const plugins = ['postgres', 'php'].map(
    (name) => `../node_modules/@zf/docbuild/examples/${name}.js`,
  );
  writeFileSync('article.xml', ARTICLE);
  writeFileSync('plugins.json', JSON.stringify({ plugins }));
  const own: Plugin = { name: 'own', page: () => ({ footer: 'The end' }) };
  await build({ master: 'article.xml', config: 'plugins.json', plugins: [own], out: 'article' });
  const text = readFileSync('article/index.html', 'utf8').replace(/<[^>]*>/g, '');
  return text.match(/→ int|f\(.*\)|The end/g);
}

export async function job(): Promise<unknown> {
  process.chdir(mkdtempSync('manual-'));
  await init({ dir: '.' });
  const { outputs, warnings } = await build({ format: 'pdf' });
  execSync('zf build manual --out site && zf-docbuild lint manual');
  const start = (file: string, length: number): string =>
    readFileSync(file, 'latin1').slice(0, length).toUpperCase();
  const starts = [start(outputs[0]!.entry, 5), start(path.join('site', 'index.html'), 15)];
  return [warnings, ...starts, await withPlugins()];
}
