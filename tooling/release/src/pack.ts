import { rmSync } from 'node:fs';
import path from 'node:path';
import { run } from './support/run';
import { publishedPackages, root, tarballOf } from './support/workspace';

rmSync(path.join(root, 'tarballs'), { recursive: true, force: true });
for (const pkg of publishedPackages()) {
  // Packing builds, but a build from turbo's cache would leave older chunks lying beside its own.
  rmSync(path.join(pkg.folder, 'dist'), { recursive: true, force: true });
  run('pnpm', ['pack', '--out', tarballOf(pkg)], { cwd: pkg.folder });
  console.log(path.relative(root, tarballOf(pkg)));
}
