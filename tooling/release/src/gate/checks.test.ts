import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { publishedPackages } from '../support/workspace';
import { apiBreaks } from './api';
import { checkOut } from './history';
import { checkJob, checkReadme, linkedProject } from './programs';
import { changedSamples } from './samples/check';

// Today's packages stand in for a release, so that these tests need no history.
const scratch = mkdtempSync(path.join(tmpdir(), 'zf-gate-'));
afterAll(() => rmSync(scratch, { recursive: true }));

const named = (name) => publishedPackages().find(({ short }) => short === name);

/** A package and a copy of it, in which to plant a break. */
function versionsOf(name) {
  const released = named(name);
  const folder = mkdtempSync(path.join(scratch, name));
  cpSync(released.folder, folder, {
    recursive: true,
    filter: (file) => path.basename(file) !== 'node_modules',
  });
  const modules = [released.folder, folder].map((base) => path.join(base, 'node_modules'));
  symlinkSync(...modules, 'junction');
  return { released, current: { ...structuredClone(released), folder } };
}

function edit({ folder }, name, from, to) {
  const file = path.join(folder, name);
  writeFileSync(file, readFileSync(file, 'utf8').replace(from, to));
}

test('a missing released commit is an error that says how to fetch it', () => {
  expect(() => checkOut('1234567'.padEnd(40, '0'), scratch)).toThrow(/1234567 is not.*--unshallow/);
});

test('a removed entry point, module format or command fails', () => {
  const { released, current } = versionsOf('registry');
  released.manifest.bin = { 'zf-registry': 'cli.js' };
  delete current.manifest.exports['./package.json'];
  delete current.manifest.exports['.'].require;
  expect(apiBreaks({ released, current })).toEqual([
    "require('@zf/registry') is removed",
    "import('@zf/registry/package.json') is removed",
    'the command zf-registry is removed',
  ]);
});

test('a changed or removed sample fails, and a new one passes', () => {
  const pkg = versionsOf('whois');
  writeFileSync(path.join(pkg.current.folder, 'samples/new.xml'), '');
  expect(changedSamples(pkg)).toEqual([]);
  edit(pkg.current, 'samples/v1/config.xml', '\n', '\r\n');
  rmSync(path.join(pkg.current.folder, 'samples/v1/cache-entry.json'));
  expect(changedSamples(pkg).sort()).toEqual([
    `${path.normalize('samples/v1/cache-entry.json')} is removed`,
    `${path.normalize('samples/v1/config.xml')} has changed`,
  ]);
});

test('a build with the same types and another result fails its README and its job', () => {
  const { released, current } = versionsOf('registry');
  edit(
    current,
    'dist/index.js',
    /$/,
    '\nRegistry.prototype.toJSON = Registry.prototype.get = () => 0;',
  );
  const project = (name) => linkedProject(path.join(scratch, name), [named('core'), current]);
  expect(() => checkReadme(released, project('readme'))).toThrow(/promises|\.mjs exited/);
  expect(() => checkJob(released, project('job'))).toThrow('5432');
}, 300_000);
