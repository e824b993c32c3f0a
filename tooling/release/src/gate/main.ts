import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { buildPackages, choosePackages, messageOf, runScript } from '../support/script';
import { checksOf, KINDS } from './checks';
import { RELEASES } from './releases';

await runScript(async () => {
  const { values, positionals } = parseArgs({
    options: { only: { type: 'string' }, 'no-build': { type: 'boolean' } },
    allowPositionals: true,
  });
  const kinds: readonly string[] = values.only?.split(',') ?? KINDS;
  const unknown = kinds.find((kind) => !KINDS.some((known) => known === kind));
  if (unknown !== undefined) throw new Error(`--only takes ${KINDS.join(', ')}, not "${unknown}"`);
  const packages = choosePackages(positionals);

  const scratch = mkdtempSync(path.join(tmpdir(), 'zf-gate-'));
  try {
    const checks = RELEASES.flatMap((release) =>
      checksOf(release, packages, path.join(scratch, release.commit))
        .filter(({ kind }) => kinds.includes(kind))
        .map((check) => ({ ...check, commit: release.commit.slice(0, 7) })),
    );
    if (checks.length === 0) throw new Error('No release has such a check for these packages');
    if (!values['no-build']) buildPackages(packages);
    for (const { commit, subject, kind, run } of checks) {
      try {
        await run();
        console.log(`ok    ${commit} ${subject} ${kind}`);
      } catch (error) {
        console.log(
          `FAIL  ${commit} ${subject} ${kind}\n${messageOf(error).replace(/^/gm, '      ')}`,
        );
        process.exitCode = 1;
      }
    }
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
});
