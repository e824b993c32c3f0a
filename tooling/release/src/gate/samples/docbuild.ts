import { deepStrictEqual, ok } from 'node:assert';
import { appendFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { build, clean, lint, status } from '@zf/docbuild';
import { run } from '../../support/run';
import { assertContains } from './contains';

/** Uses version 1 of the config, the output list, the lint baseline and the revision tags. */
export async function open(folder: string): Promise<void> {
  await openConfig(path.join(folder, 'config'));
  await openOutputList(path.join(folder, 'output'));
  await openBaseline(path.join(folder, 'lint-baseline'));
  await openRevisionTags(path.join(folder, 'revision-tags'));
}

async function openConfig(root: string): Promise<void> {
  const out = path.join(root, '../site');
  await build({ config: path.join(root, 'docbuild.json'), out, allVersions: true, strict: true });
  const page = readFileSync(path.join(out, '1.0/en/deep.html'), 'utf8');
  const missing = [
    'JOIN</code>',
    'https://example.org/api/Acme/Db',
    'https://example.org/pdo',
    'en/guide.xml#L5',
    'https://example.org/download',
    'data-thread="old"',
    'logo.svg',
    '../../2.0/en/deep.html',
  ].filter((part) => !page.includes(part));
  deepStrictEqual(missing, []);
  ok(!page.includes('Left out'), 'the profile is ignored');
}

async function openOutputList(out: string): Promise<void> {
  mkdirSync(path.join(out, 'assets'));
  for (const name of ['assets/manual.css', 'index.html', 'manual.pdf', 'CNAME']) {
    writeFileSync(path.join(out, name), '');
  }
  await clean({ out });
  deepStrictEqual(readdirSync(out), ['CNAME']);
}

async function openBaseline(root: string): Promise<void> {
  const { findings, baseline } = await lint({ root });
  assertContains({ findings, baseline }, { findings: [], baseline: { stale: 0 } });
  ok(baseline?.accepted, 'the baseline accepts nothing');
}

async function openRevisionTags(root: string): Promise<void> {
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  const git = (...args: string[]): string =>
    run('git', [...settings.flatMap((setting) => ['-c', setting]), ...args], { cwd: root });
  git('init');
  for (const revision of [24249, 24300, 24310]) {
    git('add', '.');
    git('commit', '-m', `Edit\n\ngit-svn-id: file:///svn/trunk@${revision} 0`);
    if (revision !== 24310) appendFileSync(path.join(root, 'en/log.xml'), `<!-- ${revision} -->`);
  }
  assertContains((await status({ root })).translations[0]?.files, [
    { file: 'lamp.xml', state: 'up-to-date', review: 'reviewed' },
    { file: 'lens.xml', state: 'outdated', review: 'stale' },
    { file: 'log.xml', state: 'up-to-date', review: 'reviewed' },
  ]);
}
