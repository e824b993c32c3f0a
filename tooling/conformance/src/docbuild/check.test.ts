import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import path from 'node:path';
import { check } from '@zf/docbuild';
import { corpusPath } from '../support/corpus';
import { findProgram } from '../support/programs';
import { report } from '../support/report';
import { scratchFolder } from '../support/scratch';
import { applyPlant, PLANTS } from './planted-faults';

const scratch = scratchFolder();
const root = corpusPath('manual-zf');
const VALIDITY = /^(invalid-(element|attribute|text)|missing-(element|attribute))$/;
const UPGRADE = 'http://docbook.org/xml/5.0/tools/db4-upgrade.xsl';

function xmllint(...args) {
  const options = { encoding: 'utf8', maxBuffer: Infinity } as const;
  return spawnSync(
    findProgram('xmllint', 'libxml2-utils'),
    ['--nonet', '--noout', ...args],
    options,
  ).stderr;
}

function placesOf({ findings }, rule) {
  return findings
    .filter((each) => each.rule === rule)
    .map(({ file, line }) => `${path.relative(root, file)}:${line}`);
}

/** The files in which `xmllint --valid` finds a fault other than a link into another file. */
function invalidByXmllint(files, dtd) {
  const copies = files.map((file) => {
    const text = fs.readFileSync(file, 'utf8');
    const doctype = `<!DOCTYPE ${/<(\w+)/.exec(text)[1]} SYSTEM "${dtd}">`;
    const copy = path.join(fs.mkdtempSync(path.join(scratch, 'valid-')), 'copy.xml');
    fs.writeFileSync(copy, text.replace(/^(<\?xml[^>]*>)?/, `$1${doctype}`));
    return copy;
  });
  const errors = xmllint('--valid', ...copies)
    .split('\n')
    .filter(
      (line) => line.includes('validity error') && !line.includes('references an unknown ID'),
    );
  return files.filter((_, index) => errors.some((line) => line.startsWith(copies[index])));
}

function invalidByUs({ findings }, files) {
  return files.filter((file) =>
    findings.some((each) => each.file === file && VALIDITY.test(each.rule)),
  );
}

/** The sources in a folder that need no other file. */
function loneSections(folder) {
  return fs
    .readdirSync(folder)
    .filter((name) => name.endsWith('.xml'))
    .sort()
    .map((name) => path.join(folder, name))
    .filter((file) => !/xi:include|<!DOCTYPE/.test(fs.readFileSync(file, 'utf8')));
}

/** Edits each file in one way, and gives the edits that found a place. */
function plantIn(files) {
  return files.flatMap((file, index) => {
    const plant = PLANTS[index % PLANTS.length];
    const planted = applyPlant(fs.readFileSync(file, 'utf8'), plant, index);
    if (planted) fs.writeFileSync(file, planted.text);
    return planted ? { file, line: planted.line, plant } : [];
  });
}

function missedLines(planted, { findings }) {
  return planted
    .filter(({ plant }) => plant.isAtItsLine)
    .filter(({ file, line }) => !findings.some((each) => each.file === file && each.line === line))
    .map(({ file, line, plant }) => `${file}:${line} ${plant.name}`);
}

function copyOfEnglish(name) {
  const copy = path.join(scratch, name);
  fs.cpSync(path.join(root, 'en'), path.join(copy, 'en'), { recursive: true });
  spawnSync('chmod', ['-R', 'u+w', copy]);
  return copy;
}

test('English is valid, and has the broken link and the two wide tables that are known', async () => {
  const result = await check({ root, record: false });
  expect(result.schema).toMatch(/4\.5.docbookx\.dtd$/);
  expect(placesOf(result, 'broken-link')).toEqual([
    'en/module_specs/Zend_Loader-Classmap_Generator.xml:17',
  ]);
  expect(placesOf(result, 'wide-row').map((place) => place.split(':')[0])).toEqual([
    'en/ref/requirements-dependencies-table.xml',
    'en/ref/requirements-php-extensions-table.xml',
  ]);
  const rules = new Set(result.findings.map(({ rule }) => rule));
  expect([...rules].sort()).toEqual(['broken-fragment', 'broken-link', 'wide-row']);
  report(`English: ${result.findings.length} findings in ${result.fileCount} files`);
});

test('the malformed German file is found at the line that xmllint gives', async () => {
  const name = 'de/module_specs/Zend_View-Helpers-Doctype.xml';
  const [, line] = /:(\d+): parser error/.exec(xmllint(path.join(root, name)));
  const result = await check({ root, language: 'de', record: false });
  expect(placesOf(result, 'malformed-xml')).toEqual([`${name}:${line}`]);
});

test('agrees with xmllint --valid on faults planted in a copy', async () => {
  const copy = copyOfEnglish('planted');
  const planted = plantIn(loneSections(path.join(copy, 'en/module_specs')));
  const files = planted.map(({ file }) => file);
  const result = await check({ root: copy, files, record: false });
  const invalid = invalidByXmllint(files, result.schema);
  expect(invalidByUs(result, files)).toEqual(invalid);
  expect(missedLines(planted, result)).toEqual([]);
  expect(invalid.length).toBeGreaterThan(files.length / 2);
  expect(invalid.length).toBeLessThan(files.length);
  report(
    `DocBook 4.5: the same verdict on ${files.length} edited files, of which ${invalid.length} are invalid`,
  );
}, 300_000);

test('agrees with xmllint on ids that are repeated or missing across files', async () => {
  const copy = copyOfEnglish('ids');
  loneSections(path.join(copy, 'en/tutorials')).forEach((file, index) => {
    const put = index % 2 === 0 ? `<xref linkend="nowhere.${index}"/>` : '<anchor id="zend.acl"/>';
    fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace('<para>', `<para>${put}`));
  });
  const { findings, schema } = await check({ root: copy, record: false });
  const master = path.join(copy, 'en/manual.xml');
  fs.writeFileSync(
    master,
    fs.readFileSync(`${master}.in`, 'utf8').replace('@DOCBOOK_DTD@', schema),
  );
  const errors = xmllint('--noent', '--xinclude', '--postvalid', master);
  const idsIn = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]).sort();
  const ours = (rule) =>
    findings
      .filter((each) => each.rule === rule)
      .map(({ message }) => message)
      .join('\n');
  expect(idsIn(ours('broken-link'), /has the id "([^"]+)"/g)).toEqual(
    idsIn(errors, /unknown ID "([^"]+)"/g),
  );
  expect(ours('broken-link')).toContain('nowhere.0');
  expect(new Set(idsIn(ours('duplicate-id'), /the id "([^"]+)"/g))).toEqual(
    new Set(idsIn(errors, /ID (\S+) already defined/g)),
  );
  expect(ours('duplicate-id')).toContain('zend.acl');
}, 300_000);

test.each(['en', 'ja'])(
  "agrees with xmllint --valid on PHPUnit's own faults in %s",
  async (language) => {
    const folder = corpusPath('manual-phpunit', language);
    const files = loneSections(folder);
    const result = await check({ root: corpusPath('manual-phpunit'), files });
    const invalid = invalidByXmllint(files, result.schema);
    expect(invalidByUs(result, files)).toEqual(invalid);
    report(
      `PHPUnit ${language}: the same verdict on ${files.length} files, of which ${invalid.length} are invalid`,
    );
  },
);

test('agrees with xmllint --relaxng on faults planted in DocBook 5', async () => {
  const folder = path.join(scratch, 'five');
  fs.mkdirSync(folder);
  const files = loneSections(path.join(root, 'en/module_specs'))
    .filter(
      (file) => fs.statSync(file).size < 6000 && !fs.readFileSync(file, 'utf8').includes('linkend'),
    )
    .slice(0, 90)
    .map((file) => {
      const upgraded = path.join(folder, path.basename(file));
      spawnSync(findProgram('xsltproc'), ['--nonet', '-o', upgraded, UPGRADE, file]);
      return upgraded;
    });
  const planted = plantIn(files);
  const master = path.join(folder, 'book.xml');
  fs.writeFileSync(
    master,
    '<book xmlns="http://docbook.org/ns/docbook" version="5.0"><title/></book>',
  );
  const result = await check({ master, files });
  const verdicts = xmllint('--relaxng', result.schema, ...files);
  const invalid = files.filter((file) => !verdicts.includes(`${file} validates`));
  expect(invalidByUs(result, files)).toEqual(invalid);
  expect(missedLines(planted, result)).toEqual([]);
  expect(invalid.length).toBeLessThan(files.length);
  report(
    `DocBook 5.0: the same verdict on ${files.length} files, of which ${invalid.length} are invalid`,
  );
}, 300_000);
