import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from '@zf/docbuild';
import { corpusPath } from '../support/corpus';
import { findProgram } from '../support/programs';
import { scratchFolder } from '../support/scratch';

const TOUR = fileURLToPath(
  new URL('../../../../packages/docbuild/test/fixtures/tour/manual.xml', import.meta.url),
);
const scratch = scratchFolder();

test.each([
  ['the tour', () => ({ master: TOUR })],
  ['the PHPUnit manual', () => ({ root: corpusPath('manual-phpunit'), language: 'ja' })],
])(
  'epubcheck finds no error in %s',
  async (name, source) => {
    const { outputs } = await build({ ...source(), format: 'epub', out: path.join(scratch, name) });
    // Debian's epubcheck is a link to a jar, which only some kernels can start.
    const { status, stdout, stderr } = spawnSync(
      findProgram('java', 'default-jdk-headless'),
      ['-XX:TieredStopAtLevel=1', '-jar', findProgram('epubcheck'), outputs[0].entry],
      { encoding: 'utf8' },
    );
    expect((stdout + stderr).match(/^(ERROR|FATAL).*/gm) ?? []).toEqual([]);
    expect(status).toBe(0);
  },
  600_000,
);
