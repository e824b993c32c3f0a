import { readdirSync } from 'node:fs';
import { WindowsProject } from './support/project';

const project = new WindowsProject('core');
project.testMainJob();

describe('writeFileAtomic', () => {
  test.each([
    ['exists', 'old files', true],
    ['is new', 'new files', false],
  ])('the last call wins however the path is spelt, if the file %s', async (_, folder, exists) => {
    project.write(`${folder}/${exists ? 'state.txt' : 'other.txt'}`, 'old');
    const contents = await project.evaluate(
      async ({ folder, exists }) => {
        const fs = await import('node:fs');
        const path = await import('node:path');
        const { writeFileAtomic } = await import('@zf/core/node');
        const file = `${folder}\\state.txt`;
        const full = path.resolve(file);
        const spellings = [
          `./${folder}/state.txt`,
          `${folder}\\..\\${folder}\\state.txt`,
          full.toUpperCase(),
          full.replace('C:', 'c:'),
          path.toNamespacedPath(full),
        ];
        const contents = [];
        for (const spelling of spellings) {
          if (!exists) fs.rmSync(file, { force: true });
          const older = writeFileAtomic(file, Buffer.alloc(20_000_000));
          await Promise.all([older, writeFileAtomic(spelling, 'newer')]);
          contents.push(fs.readFileSync(file, 'latin1').slice(0, 5));
        }
        return contents;
      },
      { folder, exists },
    );
    expect(contents).toEqual(Array(5).fill('newer'));
    expect(readdirSync(project.at(folder))).toHaveLength(exists ? 1 : 2);
  });

  /** Writes while another process has the file open, which lets go once a rename has failed, or never. */
  async function writeWhileHeld({ file, letsGo }) {
    const { spawn } = await import('node:child_process');
    const { once } = await import('node:events');
    const { default: fs } = await import('node:fs/promises');
    const { syncBuiltinESMExports } = await import('node:module');
    const hold = 'fs.openSync(process.argv[1]); console.log("open"); process.stdin.resume()';
    const holder = spawn(process.execPath, ['-e', hold, file]);
    await once(holder.stdout, 'data');

    const refusals = new Set();
    const { rename } = fs;
    fs.rename = (from, to) =>
      rename(from, to).catch((error) => {
        refusals.add(error.code);
        if (letsGo) holder.stdin.end();
        throw error;
      });
    syncBuiltinESMExports();
    const { writeFileAtomic } = await import('@zf/core/node');
    const failure = await writeFileAtomic(file, 'new').catch((error) => error.code);
    holder.kill();
    return { refusals: [...refusals], failure };
  }

  test('tries again while another process has the file open', async () => {
    project.write('held briefly/a.txt', 'old');
    const result = await project.evaluate(writeWhileHeld, {
      file: 'held briefly\\a.txt',
      letsGo: true,
    });
    expect(result).toEqual({ refusals: ['EPERM'] });
    expect(project.read('held briefly/a.txt')).toBe('new');
  });

  test('gives up on a file that stays open, and leaves it as it was', async () => {
    project.write('held/a.txt', 'old');
    const result = await project.evaluate(writeWhileHeld, { file: 'held\\a.txt', letsGo: false });
    expect(result).toEqual({ refusals: ['EPERM'], failure: 'EPERM' });
    expect([readdirSync(project.at('held')), project.read('held/a.txt')]).toEqual([
      ['a.txt'],
      'old',
    ]);
  });
});
