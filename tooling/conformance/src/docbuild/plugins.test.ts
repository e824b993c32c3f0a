import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { build } from '@zf/docbuild';
import { corpusPath } from '../support/corpus';
import { scratchFolder } from '../support/scratch';

const scratch = scratchFolder();
const installed = path.dirname(createRequire(import.meta.url).resolve('@zf/docbuild/package.json'));

/** A manual's pages, built with an example plugin. The index is left out: it lists page titles. */
async function buildWithPlugin(name, master) {
  const out = path.join(scratch, name);
  const { warnings } = await build({
    master,
    plugins: [path.join(installed, 'examples', `${name}.js`)],
    out,
  });
  expect(warnings.filter(({ rule }) => rule === 'unused-handler')).toEqual([]);
  return fs
    .readdirSync(out)
    .filter((file) => file.endsWith('.html') && file !== 'bookindex.html')
    .map((file) => /<main[^]*<\/main>/.exec(fs.readFileSync(path.join(out, file), 'utf8'))?.[0])
    .join('\n');
}

const textOf = (html) => html.replace(/<[^>]*>/g, '').replaceAll('&amp;', '&');

test("PostgreSQL's results have their arrow, and its references no volume", async () => {
  const html = await buildWithPlugin('postgres', corpusPath('manual-postgres', 'postgres.sgml'));
  expect(textOf(html)).toContain('abs(-17.4) → 17.4');
  const texts = [...html.matchAll(/<a href="sql-createtable\.html">(.*?)<\/a>/g)].map(
    ([, text]) => text,
  );
  expect(texts).toContain('CREATE TABLE');
  expect(texts).not.toContain('CREATE TABLE(7)');
}, 300_000);

test("PHP's synopses have their $ and &", async () => {
  const text = textOf(await buildWithPlugin('php', corpusPath('manual-php', 'manual.xml')));
  expect(text).toMatch(
    / preg_match\(\s*string \$pattern,\s+string \$subject,\s+\[array &\$matches/,
  );
  expect(text).toContain('protected string $message');
  expect(text).not.toMatch(/const \w+ \$/);
}, 300_000);
