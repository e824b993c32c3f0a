import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { transformSync } from 'esbuild';
import { run } from './run';
import { root, type Manifest } from './workspace';

/** Makes `folder` an empty project, with any further settings in its manifest. */
export function emptyProject(folder: string, settings: object = {}): string {
  mkdirSync(folder, { recursive: true });
  const manifest = { name: 'consumer', private: true, ...settings };
  writeFileSync(path.join(folder, 'package.json'), JSON.stringify(manifest));
  return folder;
}

/** What a user must install beside a package and core, in the versions that it is tested with. */
export function requiredPeers(manifest: Manifest): string[] {
  return Object.entries(manifest.peerDependencies ?? {})
    .filter(([name]) => name !== '@zf/core' && !manifest.peerDependenciesMeta?.[name]?.optional)
    .map(([name, range]) => `${name}@${manifest.devDependencies?.[name] ?? range}`);
}

/** Installs a version of Node under `folder`, and gives the folder of its program. */
export function installNode(folder: string, version: string): string {
  const platform = process.platform === 'win32' ? 'win' : process.platform;
  const name = `node-${process.platform === 'darwin' && process.arch === 'arm64' ? 'bin-' : ''}${platform}-${process.arch}`;
  run('npm', ['install', '--prefer-offline', `${name}@${version}`], { cwd: emptyProject(folder) });
  return path.join(folder, 'node_modules', name, 'bin');
}

/** The source of a package's main job, which exports `job`. */
export function jobSource(short: string, workspace: string = root): string {
  return readFileSync(path.join(workspace, 'tooling/release/src/jobs', `${short}.ts`), 'utf8');
}

/** Runs a package's main job in a project, through `import` or `require`, and gives its result. */
export function runJob(
  short: string,
  project: string,
  format: 'esm' | 'cjs',
  nodeFolder?: string,
  workspace: string = root,
): unknown {
  const program = `${jobSource(short, workspace)}\nPromise.resolve(job()).then((result) => console.log(JSON.stringify(result)));`;
  const file = format === 'esm' ? 'job.mjs' : 'job.cjs';
  writeFileSync(path.join(project, file), transformSync(program, { loader: 'ts', format }).code);
  const folders = [...(nodeFolder ? [nodeFolder] : []), path.join(project, 'node_modules/.bin')];
  return JSON.parse(run('node', [file], { cwd: project, path: folders }));
}
