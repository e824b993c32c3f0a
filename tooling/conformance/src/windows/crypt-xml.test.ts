import { existsSync } from 'node:fs';
import path from 'node:path';
import { AWKWARD_ARGUMENTS, PRINT_ARGUMENTS } from './support/arguments';
import { WindowsProject } from './support/project';

const project = new WindowsProject('crypt-xml');
project.testMainJob();

// As Visual Studio saves it.
const CONFIG =
  '\uFEFF<configuration>\r\n  <password encrypt="true">pässword</password>\r\n</configuration>\r\n';
const FILE = '"My App\\Web.config"';
const KEY = '--key "my keys\\alice.key"';
const zf = (line, options) => project.run(`zf-crypt-xml ${line}`, options);
const stored = () => project.read('My App/Web.config');
let sealed;

beforeAll(async () => {
  project.write('My App/Web.config', CONFIG);
  project.write('my keys/.keep', '');
  await zf('keygen --type p-256 --out "my keys\\alice.key"');
  await zf(`encrypt --in-place --recipient "${project.windowsPath('my keys/alice.pub')}" ${FILE}`);
  sealed = stored();
});
beforeEach(() => project.write('My App/Web.config', sealed));

test('encrypt hides the secret, and decrypt gives back the same bytes', async () => {
  expect(sealed).not.toContain('pässword');
  await zf(`decrypt ${KEY} --out "My App\\plain.config" ${FILE}`);
  expect(project.read('My App/plain.config')).toBe(CONFIG);
});

test('set drops a final CRLF, and get finds its key in a list of full paths', async () => {
  await zf(`set ${KEY} ${FILE} /configuration/token`, { input: 't0ken\r\n' });
  const env = { ZF_CRYPT_XML_KEY_FILE: `${project.windowsPath('my keys/alice.key')};` };
  expect(JSON.parse(await zf(`get --json ${FILE} //token`, { env }))).toBe('t0ken');
});

test('rotate encrypts anew, and check names the recipient', async () => {
  await zf(`rotate --in-place ${KEY} ${FILE}`);
  expect(stored()).not.toBe(sealed);
  expect(await zf(`check ${FILE}`)).toContain('alice');
});

test('verify accepts what sign wrote, and not a changed copy', async () => {
  await zf(`sign --in-place ${KEY} ${FILE}`);
  const verify = () => project.attempt(`zf-crypt-xml verify --trust "my keys\\alice.pub" ${FILE}`);
  expect(await verify()).toMatchObject({ status: 0 });
  project.write('My App/Web.config', stored().replace('<configuration>', '<configuration a="">'));
  expect(await verify()).toMatchObject({ status: 1 });
});

test('edit runs a .cmd editor with its flags, and removes the draft', async () => {
  project.writeBatchFile(
    'VS Code/code',
    `const fs = require('fs'), [flag, file] = process.argv.slice(2);
    fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace('pässword', flag));
    console.log(file);`,
  );
  project.write('my temp/.keep', '');
  const EDITOR = `"${project.windowsPath('VS Code/code.cmd')}" --wait`;
  project.write('edit.cmd', '@set TEMP=%~dp0my temp\r\n@zf-crypt-xml edit %*\r\n');
  const draft = await project.run(`edit.cmd ${KEY} ${FILE}`, { env: { EDITOR } });
  expect(draft).toMatch(/\\my temp\\zf-crypt-xml-\w+\\Web\.config\n$/);
  expect(existsSync(project.at(`my temp/${path.win32.basename(path.win32.dirname(draft))}`))).toBe(
    false,
  );
  expect(await zf(`get ${KEY} ${FILE} //password`)).toBe('--wait\n');
});

describe('exec', () => {
  const exec = (line) => project.attempt(`zf-crypt-xml exec ${KEY} ${FILE} -- ${line}`);

  test('starts npm', async () => {
    expect(await exec('npm --version')).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^10\.\d+\.\d+$/m),
    });
  });

  test('gives a batch file each argument as it got it', async () => {
    project.writeBatchFile('my tools/print', PRINT_ARGUMENTS);
    const printed = await project.evaluate(async (args) => {
      const { execFileSync } = await import('node:child_process');
      const bin = 'node_modules/@zf/crypt-xml/bin/zf-crypt-xml.js';
      const exec = ['exec', '--key', 'my keys\\alice.key', 'My App\\Web.config', '--'];
      return JSON.parse(execFileSync(process.execPath, [bin, ...exec, 'my tools\\print', ...args]));
    }, AWKWARD_ARGUMENTS);
    expect(printed).toEqual(AWKWARD_ARGUMENTS);
  });

  test("exits with a batch file's status", async () => {
    project.write('fails.cmd', '@exit /b 7\r\n');
    expect(await exec('fails')).toMatchObject({ status: 7 });
  });

  test('withholds the key and replaces a variable, whatever the case of their names', async () => {
    project.writeBatchFile('show', 'console.log(process.env.MY_KEY, process.env.SECRET)');
    const env = { MY_KEY: project.read('my keys/alice.key'), SECRET: 'old' };
    const printed = await zf(`exec --key env:my_key --env secret=//password ${FILE} -- show`, {
      env,
    });
    expect(printed).toBe('undefined pässword\n');
  });
});

test('ui serves its page', () =>
  project.whileServing('zf-crypt-xml ui', async (url) => {
    expect(await (await fetch(url)).text()).toMatch(/^<!doctype html>/i);
  }));

test('exec --file lends a stripped copy, and removes it', async () => {
  project.writeBatchFile(
    'cat',
    `const file = process.argv[2];
    console.log(JSON.stringify([file, require('fs').readFileSync(file, 'utf8')]))`,
  );
  const [file, text] = JSON.parse(await zf(`exec --file --strip ${KEY} ${FILE} -- cat {}`));
  expect(text).toBe(CONFIG.replace(' encrypt="true"', ''));
  expect(
    await project.evaluate(async (copy) => (await import('node:fs')).existsSync(copy), file),
  ).toBe(false);
});

test('init, sync, check, merge and textconv follow a policy, whose program runs once allowed', async () => {
  const key = '--key "..\\my keys\\alice.key"';
  const env = { XDG_CONFIG_HOME: project.windowsPath('my settings') };
  project.write('shop.cmd', '@cd /d "%~dp0My Shop"\r\n@zf-crypt-xml %*\r\n');
  const inShop = (line, options = {}) => project.run(`shop.cmd ${line}`, { env, ...options });
  project.write(
    'My Shop/conf/server.xml',
    '<Server>\r\n<a password="one"/>\r\n<b password="two"/>\r\n</Server>\r\n',
  );
  await inShop('init --recipient "..\\my keys\\alice.pub"');
  const policy = JSON.parse(project.read('My Shop/.crypt-xml.json'));
  expect(policy.rules[0].files).toEqual(['conf/server.xml']);

  project.writeBatchFile(
    'My Shop/kms',
    `process.stdout.write(require('fs').readFileSync(0).reverse())`,
  );
  policy.recipients.kms = { wrap: 'kms.cmd', unwrap: 'kms.cmd' };
  policy.groups.team.push('kms');
  project.write('My Shop/.crypt-xml.json', JSON.stringify(policy));
  expect(await project.attempt('shop.cmd sync', { env })).toMatchObject({ status: 1 });
  await inShop('allow kms');
  expect(await inShop('sync')).toContain('conf\\server.xml: updated');
  expect(await inShop('check')).toContain('2 encrypted, 0 in the clear');

  await inShop('set conf\\server.xml //a/@password --out ours', { input: 'uno' });
  await inShop('set conf\\server.xml //b/@password --out theirs', { input: 'dos' });
  await inShop(`merge ${key} conf\\server.xml ours theirs`);
  expect(await inShop('textconv ours')).toMatch(/recipient: kms[^]*"uno"[^]*"dos"/);
});
