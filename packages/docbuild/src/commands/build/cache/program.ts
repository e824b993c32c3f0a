import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import manifest from '../../../../package.json' with { type: 'json' };
import { digest } from '../../../support/digest';

let known: string | undefined;

/** A hash of the code that builds: ours with its theme, and the versions of Node and the libraries. */
export function programHash(): string {
  return (known ??= digest(
    JSON.stringify([
      manifest.version,
      process.version,
      process.versions.icu,
      ownFiles(path.dirname(fileURLToPath(import.meta.url))),
      Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }).map(installedVersion),
    ]),
  ));
}

// By content, as a patched or linked copy changes without a new version.
function ownFiles(dir: string): unknown[] {
  return [dir, path.join(dir, 'theme')]
    .filter((folder) => fs.existsSync(folder))
    .flatMap((folder) =>
      fs
        .readdirSync(folder, { withFileTypes: true })
        .filter((entry) => entry.isFile() && /\.([cm]?js|css)$/.test(entry.name))
        .map(({ name }) => digest(fs.readFileSync(path.join(folder, name))))
        .sort(),
    );
}

// Not every package exports its `package.json`.
function installedVersion(name: string): unknown {
  const file = createRequire(import.meta.url)
    .resolve.paths(name)
    ?.map((dir) => path.join(dir, name, 'package.json'))
    .find((each) => fs.existsSync(each));
  return file && (JSON.parse(fs.readFileSync(file, 'utf8')) as { version?: unknown }).version;
}
