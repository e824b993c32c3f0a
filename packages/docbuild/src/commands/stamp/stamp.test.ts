import * as fs from 'node:fs';
import { encodeText } from '@zf/core';
import { GitProject, section } from '../../../test/git-project';
import { status } from '../status/status';
import { stamp } from './stamp';

test("writes the source's last commit, asks for a new review, and then changes nothing", async () => {
  const project = new GitProject();
  const commit = project.commit({ 'en/a.xml': section('a') });
  project.commit({ 'de/a.xml': section('A', 'EN-Revision: 12 Maintainer: me', 'Reviewed: yes') });
  const options = { root: project.root, as: 'translated' as const, files: ['de/a.xml'] };
  expect(await stamp(options)).toEqual([
    { file: project.path('de/a.xml'), tag: 'EN-Revision', value: commit, changed: true },
  ]);
  expect(project.read('de/a.xml')).toBe(
    section('A', `EN-Revision: ${commit} Maintainer: me`, 'Reviewed: no'),
  );
  expect(await stamp(options)).toMatchObject([{ changed: false }]);
});

test('writes a hash while the source has uncommitted changes', async () => {
  const project = new GitProject();
  project.commit({ 'en/a.xml': section('a'), 'de/a.xml': section('A') });
  project.write({ 'en/a.xml': section('a2') });
  const [{ value }] = await stamp({ root: project.root, as: 'translated', files: ['de/a.xml'] });
  expect(value).toMatch(/^sha256:[0-9a-f]{16}$/);
  expect((await status({ root: project.root })).translations[0].counts['up-to-date']).toBe(1);
});

test('a review goes stale when the words change, and outdates no translation', async () => {
  const project = new GitProject();
  project.commit({ 'en/a.xml': section('a'), 'de/a.xml': section('A') });
  await stamp({
    root: project.root,
    as: 'reviewed',
    files: ['en/a.xml', project.path('de/a.xml')],
  });
  project.write({ 'de/a.xml': project.read('de/a.xml').replace('>A<', '>B<') });
  const { source, translations } = await status({ root: project.root });
  expect(source.files[0]).toEqual({ file: 'a.xml', review: 'reviewed' });
  expect(translations[0].files[0]).toMatchObject({ state: 'up-to-date', review: 'stale' });
});

test.each([
  ['utf-8', true, '\r\n'],
  ['utf-16be', true, '\n'],
  ['shift_jis', false, '\r\n'],
])('keeps a file in %s as it was saved', async (encoding, bom, newline) => {
  const saved = (...tags) =>
    Buffer.from(
      encodeText(
        section('灯台', ...tags)
          .replace('UTF-8', encoding)
          .replaceAll('\n', newline),
        { encoding, bom },
      ),
    );
  const project = new GitProject();
  project.write({ 'en/a.xml': section('a'), 'ja/a.xml': saved() });
  const [{ value }] = await stamp({ root: project.root, as: 'translated', files: ['ja/a.xml'] });
  expect(fs.readFileSync(project.path('ja/a.xml'))).toEqual(
    saved(`EN-Revision: ${value}`, 'Reviewed: no'),
  );
});

test.each([
  ['de/lost.xml', 'MISSING_FILE', 'no such file'],
  ['de/orphan.xml', 'INVALID_ARGUMENT', 'en has no orphan.xml'],
  ['en/a.xml', 'INVALID_ARGUMENT', 'source language'],
  ['notes.xml', 'INVALID_ARGUMENT', 'not an XML file in a language folder'],
  ['de/bytes.xml', 'MALFORMED_XML', 'line 4'],
])('refuses %s, and then stamps no file', async (file, code, message) => {
  const project = new GitProject();
  project.write({
    'en/a.xml': section('a'),
    'en/bytes.xml': section('b'),
    'de/a.xml': section('A'),
    'de/orphan.xml': section('O'),
    'de/bytes.xml': Buffer.from(section('ü'), 'latin1'),
    'notes.xml': '<notes/>',
  });
  await expect(
    stamp({ root: project.root, as: 'translated', files: ['de/a.xml', file] }),
  ).rejects.toMatchObject({
    code,
    message: expect.stringContaining(message),
  });
  expect(project.read('de/a.xml')).toBe(section('A'));
});
