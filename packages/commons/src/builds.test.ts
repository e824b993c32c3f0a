import { execFile } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { promisify } from 'node:util';
import { httpServer } from '../test/http-server';
import { smtpServer } from '../test/smtp-server';
import { CJS_BUILD, ESM_BUILD, PACKAGE, runModule, scratch } from '../test/support';

const { resolve } = createRequire(import.meta.url);
const node = (args, cwd) =>
  promisify(execFile)(process.execPath, args, { cwd, env: { ...process.env, NODE_OPTIONS: '' } });

function project(files) {
  const at = scratch({ 'package.json': '{}', ...files });
  fs.mkdirSync(at('node_modules/@zf'), { recursive: true });
  fs.symlinkSync(PACKAGE, at('node_modules/@zf/commons'));
  return at;
}

test('the two builds share the default instance, and load ES module plugins', async () => {
  const at = scratch({
    'Twice.mjs': `import { Operation } from '${ESM_BUILD}';
      export default class extends Operation { run() { return 2; } }`,
  });
  const printed = await runModule(`
    import { createRequire } from 'node:module';
    import * as esm from '${ESM_BUILD}';
    const require = createRequire('${ESM_BUILD}');
    const cjs = require(${JSON.stringify(CJS_BUILD)});
    cjs.Commons.mock('io_Read').returns('mocked');
    cjs.Commons.getPluginLoader().addPrefixPath('', ${JSON.stringify(at())});
    const error = await cjs.Commons.factory('io_Write').execute().catch((error) => error);
    console.log(
      await esm.Commons.factory('io_Read').setFileName('none').execute(),
      await esm.Commons.factory('twice').execute(),
      error instanceof esm.CommonsError,
      esm.Commons.factory('exec') instanceof esm.Exec,
      Object.keys(require.cache).some((file) => /nodemailer[.]js|cross-spawn|acorn|picomatch|proxy|[\\\\/]eta[\\\\/]/.test(file)),
    );`);
  expect(printed).toBe('mocked 2 true true false');
});

test('every kind of operation works in a plain CommonJS jest', async () => {
  const [smtp, http] = await Promise.all([smtpServer(), httpServer((res) => res.end('{"a":[1]}'))]);
  const at = project({
    'mails/hi.html': '<b><%= it.name %></b>',
    'plugins/Special.js': `const { Operation } = require('@zf/commons');
      module.exports = class extends Operation { run() { return 'special'; } };`,
    'user.test.js': `
      const { Commons, CommonsError } = require('@zf/commons');
      test('all', async () => {
        await Commons.factory('io_Write').setFileName('f').setContent(Buffer.from('é')).execute();
        expect(await Commons.factory('io_Read').setFileName('f').execute()).toBe('é');
        const error = await Commons.factory('io_Read').setFileName('none').execute().catch((e) => e);
        expect([error instanceof CommonsError, error.code]).toEqual([true, 'FILE_FAILED']);
        const exec = Commons.factory('exec').useCommand(process.execPath).addArgs('-p', '1+1');
        expect(await exec.setTimeout(50000).execute()).toBe('2\\n');
        const response = await Commons.factory('http').setUrl(new URL('${http.url}')).setForm({ a: 1 }).execute();
        expect(response.json()).toStrictEqual({ a: [1] });
        await Commons.factory('email').setTransport('${smtp.url}').setFolder('mails').setTemplate('hi')
          .setParam('name', '<').inMail('setFrom', 'a@example.org').inMail('addTo', 'b@example.org').execute();
        Commons.getPluginLoader().addPrefixPath('App', 'plugins');
        expect(await Commons.factory('special').execute()).toBe('special');
        const mock = Commons.mock('exec').returns('fake');
        expect(await exec.execute()).toBe('fake');
        mock.assertCalledTimes(1, { commands: [process.execPath] });
      }, 55000);`,
  });
  const config = JSON.stringify({ transform: {}, cacheDirectory: at('cache') });
  const { stderr } = await node([resolve('jest/bin/jest'), '-i', '--config', config], at());
  expect(stderr).toMatch(/1 passed/);
  expect(smtp.mails[0].html).toContain('<b>&lt;</b>');
}, 180_000);

test('the built types infer results, check mocks and merge with a plugin', async () => {
  const at = project({ 'user.mts': fs.readFileSync(`${PACKAGE}/test/fixtures/typed-user.txt`) });
  const flags = '--strict --noEmit --skipLibCheck --module nodenext --lib es2023 --types node';
  const typeRoots = resolve('@types/node/package.json').replace(/node[\\/]package.json$/, '');
  const args = [resolve('typescript/bin/tsc'), ...flags.split(' '), '--typeRoots', typeRoots];
  const { stdout } = await node([...args, 'user.mts'], at()).catch((error) => error);
  expect(stdout).toBe('');
}, 180_000);
