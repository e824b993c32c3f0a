import { mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { run } from './support/run';
import { scratchClone } from './support/scratch-clone';
import { publishedPackages, root } from './support/workspace';

const clone = mkdtempSync(path.join(tmpdir(), 'zf-versions-'));
beforeAll(() => {
  scratchClone(clone);
  symlinkSync(path.join(root, 'node_modules'), path.join(clone, 'node_modules'), 'junction');
});
afterAll(() => rmSync(clone, { recursive: true }));

/** The packages that one changeset, and no pending one, gives a new version. */
function bumpedBy(name, level) {
  const changesets = path.join(clone, '.changeset');
  for (const file of readdirSync(changesets)) {
    if (file.endsWith('.md')) rmSync(path.join(changesets, file));
  }
  writeFileSync(path.join(changesets, 'one.md'), `---\n'${name}': ${level}\n---\n\nA change.\n`);
  const before = publishedPackages(clone);
  run('changeset', ['version'], { cwd: clone });
  return publishedPackages(clone)
    .filter(({ manifest }, index) => manifest.version !== before[index].manifest.version)
    .map(({ manifest }) => manifest.name);
}

test('a changeset for one package bumps that package only', () => {
  expect(bumpedBy('@zf/io', 'major')).toEqual(['@zf/io']);
});

test('a minor release of core bumps no other package', () => {
  expect(bumpedBy('@zf/core', 'minor')).toEqual(['@zf/core']);
});

test('a major release of core bumps them all', () => {
  expect(bumpedBy('@zf/core', 'major')).toHaveLength(publishedPackages().length);
});

test('no package depends on a workspace package but core, which is a peer', () => {
  for (const { short, manifest } of publishedPackages()) {
    const inScope = (field) =>
      Object.keys(manifest[field] ?? {}).filter((name) => name.startsWith('@zf/'));
    const core = short === 'core' ? [] : ['@zf/core'];
    const fields = ['dependencies', 'optionalDependencies', 'peerDependencies', 'devDependencies'];
    expect(fields.map(inScope)).toEqual([[], [], core, core]);
  }
});
