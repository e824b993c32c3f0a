import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { launchBrowser } from '@zf/conformance/browser';
import { buildSync } from 'esbuild';
import { followReadme } from '../readme/follow';
import { emptyProject, installNode, jobSource, requiredPeers, runJob } from '../support/consumer';
import { run } from '../support/run';
import { publishedPackages, tarballOf } from '../support/workspace';
import { chosenPackages } from './chosen';
import { RESULTS } from './results';

const BROWSER_SAFE = ['core', 'defaults', 'io', 'registry', 'router-i18n'];
const NODE_VERSIONS = ['20.19.0', '24'];
const INSTALL = { npm: ['install', '--prefer-offline'], pnpm: ['add', '--prefer-offline'] };

const core = publishedPackages().find(({ short }) => short === 'core');
const scratch = mkdtempSync(path.join(tmpdir(), 'zf-installed-'));
const nodes = {};

beforeAll(() => {
  for (const version of NODE_VERSIONS) {
    nodes[version] = installNode(path.join(scratch, `node-${version}`), version);
    expect(run('node', ['--version'], { cwd: scratch, path: [nodes[version]] })).toContain(
      `v${version}`,
    );
  }
});
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

describe.each(chosenPackages)('$short', (pkg) => {
  const { short, manifest } = pkg;
  const tarball = tarballOf(pkg);
  const formats = manifest.exports['.'].require ? ['esm', 'cjs'] : ['esm'];
  const here = {
    cwd: import.meta.dirname,
    path: [path.join(import.meta.dirname, '../../node_modules/.bin')],
  };

  function installedWith(manager) {
    const project = path.join(scratch, `${short}-${manager}`);
    if (!existsSync(project)) {
      const tarballs = new Set([tarballOf(core), tarball]);
      const peers = requiredPeers(manifest);
      run(manager, [...INSTALL[manager], ...tarballs, ...peers], { cwd: emptyProject(project) });
    }
    return project;
  }

  test('the tarball has its licence and README, and no tests', () => {
    const files = run('tar', ['-tzf', tarball], here).trim().split('\n');
    expect(files).toEqual(expect.arrayContaining(['package/LICENSE', 'package/README.md']));
    // The test of an example is part of the manual: it shows how to test such a program.
    const shipped = files.filter((file) => !/^package\/examples\/[^/]+$/.test(file));
    expect(shipped.filter((file) => /\.test\.|\/(src|test|fixtures|samples)\//.test(file))).toEqual(
      [],
    );
  });

  test('publint and attw find nothing', () => {
    expect(run('publint', ['run', tarball, '--strict'], here)).toContain('All good');
    const profile = formats.includes('cjs') ? 'strict' : 'esm-only';
    expect(run('attw', [tarball, '--profile', profile, '--no-definitely-typed'], here)).toContain(
      manifest.name,
    );
  });

  describe.each(Object.keys(INSTALL))('installed with %s', (manager) => {
    const runs = NODE_VERSIONS.flatMap((version) => formats.map((format) => [format, version]));
    test.each(runs)('does its job from %s on Node %s', (format, version) => {
      expect(runJob(short, installedWith(manager), format, nodes[version])).toEqual(RESULTS[short]);
    });
  });

  test("the README's examples compile, run and print what they say", () => {
    expect(followReadme(path.join(pkg.folder, 'README.md'), installedWith('npm'))).toBeGreaterThan(
      0,
    );
  });

  if (BROWSER_SAFE.includes(short)) {
    test('does its job in Chromium, from a bundle', async () => {
      const { outputFiles } = buildSync({
        stdin: { contents: jobSource(short), loader: 'ts', resolveDir: installedWith('npm') },
        bundle: true,
        minify: true,
        platform: 'browser',
        globalName: 'bundle',
        write: false,
      });
      const browser = await launchBrowser();
      try {
        const page = await browser.newPage();
        await page.addScriptTag({ content: outputFiles[0].text });
        expect(await page.evaluate('bundle.job()')).toEqual(RESULTS[short]);
      } finally {
        await browser.close();
      }
    });
  }
});
