import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import path from 'node:path';
import { check } from '@zf/docbuild';
import { findProgram } from '../support/programs';
import { report } from '../support/report';
import { scratchFolder } from '../support/scratch';
import { mutate, SAMPLES } from './xml-samples';

const scratch = scratchFolder();
const COUNT = 3000;

/** libxml2 calls these errors, and XML does not. Whether an entity's file exists is not asked here. */
const NO_BREACH =
  /is not a valid URI|Invalid URI|Fragment not allowed|failed to parse$|%p; not found/;
/** It lets these breaches pass: a missing space, a short version and a loosely spelt encoding. */
const MISSED_BREACH = /<!DOCTYPE[^\s]|"standalone|version="1\.?"|encoding="(?!UTF-8")/;
/** It takes any instruction that starts so, at the top of a DTD, for the declaration. */
const NO_DECLARATION = /^<\?xml[^\s?]/;

function isDeparture(text, ours, theirs) {
  // Nor does it hold the names in a DTD to the rules of namespaces.
  const isDtdName = ({ message }) => /^in this <!.*(prefix:name|a colon)$/.test(message);
  if (theirs.length === 0) return MISSED_BREACH.test(text) || ours.every(isDtdName);
  // With a parameter entity, an undeclared one such as `&ap;` is only invalid.
  const isOnlyInvalid = (line) => text.includes('%p;') && /Entity '.*' not defined/.test(line);
  return (
    NO_DECLARATION.test(text) || theirs.every((line) => NO_BREACH.test(line) || isOnlyInvalid(line))
  );
}

function randomBelow(seed) {
  return (limit) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * limit);
  };
}

/** The samples as they are, and then with one slip each. */
function writeDocuments() {
  const below = randomBelow(Number(process.env.ZF_SEED ?? 1));
  return Array.from({ length: COUNT }, (_, index) => {
    const files = { ...SAMPLES[index % SAMPLES.length] };
    const name = below(4) > 0 ? Object.keys(files).at(-1) : 'm.xml';
    if (index >= SAMPLES.length) files[name] = mutate(files[name], below);
    const dir = fs.mkdtempSync(path.join(scratch, 'document-'));
    for (const [file, text] of Object.entries(files)) fs.writeFileSync(path.join(dir, file), text);
    return { master: path.join(dir, 'm.xml'), text: files[name] };
  });
}

/** The errors in each master. A missing file after each one marks where its messages end. */
function errorsByXmllint(masters) {
  const { stderr } = spawnSync(
    findProgram('xmllint', 'libxml2-utils'),
    ['--nonet', '--noout', '--noent', '--loaddtd', ...masters.flatMap((file) => [file, 'END'])],
    { cwd: scratch, encoding: 'utf8', maxBuffer: Infinity, env: process.env },
  );
  return stderr
    .split(/^.*failed to load .*"END".*$/m)
    .map((part) => part.split('\n').filter((line) => /(parser|namespace) error :/.test(line)));
}

test('check and xmllint agree on which mutated documents are well-formed', async () => {
  process.env.XML_CATALOG_FILES = '';
  const documents = writeDocuments();
  const errors = errorsByXmllint(documents.map(({ master }) => master));
  expect(errors).toHaveLength(COUNT + 1);
  const counts = { malformed: 0, wellFormed: 0, departures: 0 };
  const disagreements = [];
  for (const [index, { master, text }] of documents.entries()) {
    const { findings } = await check({ master, record: false });
    const ours = findings.filter(({ rule }) => /^(malformed-xml|cycle)$/.test(rule));
    // An undeclared entity is a breach in some documents, and only invalid in others.
    const theirs = errors[index];
    if (theirs.length > 0) ours.push(...findings.filter(({ rule }) => rule === 'undefined-entity'));
    if (index < SAMPLES.length) expect([ours, theirs]).toEqual([[], []]);
    if (ours.length > 0 === theirs.length > 0) counts[ours.length ? 'malformed' : 'wellFormed']++;
    else if (isDeparture(text, ours, theirs)) counts.departures++;
    else disagreements.push({ text, ours: ours[0]?.message, theirs: theirs[0] });
  }
  report(
    `of ${COUNT} documents, both refuse ${counts.malformed} and accept ${counts.wellFormed}; ` +
      `in ${counts.departures}, xmllint departs from the standard`,
  );
  expect(disagreements).toEqual([]);
  expect(Math.min(counts.malformed, counts.wellFormed)).toBeGreaterThan(COUNT / 20);
}, 300_000);
