import { rmSync } from 'node:fs';
import path from 'node:path';
import { run } from './support/run';
import { publishedPackages, root, tarballOf } from './support/workspace';

rmSync(path.join(root, 'tarballs'), { recursive: true, force: true });
for (const pkg of publishedPackages()) {
  run('pnpm', ['pack', '--out', tarballOf(pkg)], { cwd: pkg.folder });
  console.log(path.relative(root, tarballOf(pkg)));
}
