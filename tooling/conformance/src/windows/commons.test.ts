import { existsSync, readdirSync } from 'node:fs';
import { AWKWARD_ARGUMENTS, PRINT_ARGUMENTS } from './support/arguments';
import { WindowsProject } from './support/project';
import { addTaskkill } from './support/stand-ins';

const project = new WindowsProject('commons');
project.testMainJob();

test('writes, appends, copies, moves, reads and deletes, by paths with backslashes', async () => {
  const text = await project.evaluate(async (root) => {
    const { Commons } = await import('@zf/commons');
    const write = () => Commons.factory('io_Write').setFileName('my files\\a b\\c.txt');
    await write().setCreateMissedParents(true).setContent('one\r\n').execute();
    await write().setAppend(true).setContent('two\n').execute();
    const transfer = (name, from, to) => Commons.factory(name).setSource(from).setDestination(to);
    await transfer('io_Copy', 'my files\\a b', `${root}\\a copy`).execute();
    await transfer('io_Move', `${root}\\a copy\\`, 'my files/moved here').execute();
    await Commons.factory('io_Delete').setName('my files\\a b\\').execute();
    return Commons.factory('io_Read').setFileName(`${root}\\MOVED HERE\\c.txt`).execute();
  }, project.windowsPath('my files'));
  expect([text, readdirSync(project.at('my files'))]).toEqual(['one\r\ntwo\n', ['moved here']]);
});

test('a file that is moved or copied onto itself, in another case, is not lost', async () => {
  project.write('case/readme.txt', 'kept');
  await project.evaluate(async () => {
    const { Commons } = await import('@zf/commons');
    const transfer = (name) =>
      Commons.factory(name)
        .setSource('case\\readme.txt')
        .setDestination('case\\README.txt')
        .setOverwrite(true)
        .execute();
    for (const name of ['io_Copy', 'io_Move']) await transfer(name).catch(() => {});
  });
  const files = readdirSync(project.at('case'));
  expect(files.map((file) => project.read(`case/${file}`))).toEqual(['kept']);
});

describe('exec', () => {
  beforeAll(() => project.writeBatchFile('my tools/print', PRINT_ARGUMENTS));

  const execute = async ({ program, args = [] }) => {
    const { Commons } = await import('@zf/commons');
    const exec = Commons.factory('exec')
      .useCommand(program)
      .addArgs(...args);
    return exec.execute().catch(({ code, exitCode }) => ({ code, exitCode }));
  };

  test.each(['my tools\\print.cmd', 'my tools/print'])(
    '%s gets each argument as given',
    async (program) => {
      const printed = await project.evaluate(execute, { program, args: AWKWARD_ARGUMENTS });
      expect(JSON.parse(printed)).toEqual(AWKWARD_ARGUMENTS);
    },
  );

  test('refuses a line break, which would end the command line of a batch file', async () => {
    const args = ['a\necho b> made.txt'];
    const result = await project.evaluate(execute, { program: 'my tools\\print', args });
    expect([result, existsSync(project.at('made.txt'))]).toEqual([
      { code: 'COMMAND_FAILED' },
      false,
    ]);
  });

  test('reports the status of a batch file that fails', async () => {
    project.write('fails.cmd', '@exit /b 1\r\n');
    expect(await project.evaluate(execute, { program: 'fails' })).toEqual({
      code: 'COMMAND_FAILED',
      exitCode: 1,
    });
  });

  test('pipes one program into the next, and replaces a variable in any case', async () => {
    project.writeBatchFile('greet', 'process.stdout.write(process.env.GREETING)');
    project.writeBatchFile(
      'shout',
      'console.log(require("fs").readFileSync(0, "utf8").toUpperCase())',
    );
    const pipe = async () => {
      const { Commons } = await import('@zf/commons');
      return Commons.factory('exec')
        .setPattern('greet | shout')
        .setEnv({ greeting: 'new' })
        .execute();
    };
    expect(await project.evaluate(pipe, null, { env: { GREETING: 'old' } })).toBe('NEW\n');
  });

  /** Aborts a program once it has written the ids of its processes, and gives those that live on. */
  async function survivorsOfAbort({ program, args }) {
    const fs = await import('node:fs');
    const { setTimeout: sleep } = await import('node:timers/promises');
    const { Commons } = await import('@zf/commons');
    fs.writeFileSync('ids.txt', '');
    const ids = () => fs.readFileSync('ids.txt', 'utf8').split(' ').filter(Boolean).map(Number);
    const stop = new AbortController();
    const exec = Commons.factory('exec')
      .useCommand(program)
      .addArgs(...args);
    const ended = exec
      .setSignal(stop.signal)
      .execute()
      .catch((error) => error.code);
    while (ids().length === 0) await sleep(20);
    stop.abort();
    const code = await ended;
    const isRunning = (id) => {
      try {
        return process.kill(id, 0);
      } catch {
        return false;
      }
    };
    for (let tries = 0; tries < 600 && ids().some(isRunning); tries++) await sleep(100);
    return { code, started: ids().length, survivors: ids().filter(isRunning) };
  }

  const STAY = 'setInterval(() => {}, 1000)';

  test("an abort ends the program even if taskkill fails, as Wine's does", async () => {
    const args = ['-e', `fs.writeFileSync('ids.txt', String(process.pid)); ${STAY}`];
    const result = await project.evaluate(survivorsOfAbort, { program: 'node', args });
    expect(result).toEqual({ code: 'ABORTED', started: 1, survivors: [] });
  });

  test("an abort ends a batch file's child and its detached grandchild", async () => {
    project.writeBatchFile(
      'tree',
      `const { pid } = require('child_process').spawn(process.execPath, ['-e', '${STAY}'], { detached: true });
      require('fs').writeFileSync('ids.txt', process.pid + ' ' + pid);`,
    );
    const env = addTaskkill(project);
    const result = await project.evaluate(survivorsOfAbort, { program: 'tree', args: [] }, { env });
    expect(result).toEqual({ code: 'ABORTED', started: 2, survivors: [] });
  });
});
