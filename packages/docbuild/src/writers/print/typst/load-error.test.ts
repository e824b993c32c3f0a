import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { folderOf } from '../../../../test/print-project';
import { typstLoadError } from './load-error';

const PACKAGE = '@myriaddreamin/typst-ts-node-compiler';
const installed = path.dirname(createRequire(import.meta.url).resolve(PACKAGE));

/** The message for what Node throws on importing Typst in a project that `install` prepares. */
function messageAfter(install) {
  const { root } = folderOf();
  install(path.join(root, 'node_modules', PACKAGE));
  const program = `const plain = ({ code, message, cause }) => ({ code, message, cause: cause?.map(plain) });
    import('${PACKAGE}').catch((error) => console.log(JSON.stringify(plain(error))))`;
  const env = { ...process.env, NODE_PATH: '' };
  const revive = (_, value) => (value?.message ? Object.assign(new Error(), value) : value);
  const printed = execFileSync(process.execPath, ['-e', program], { cwd: root, env });
  const error = typstLoadError(JSON.parse(printed, revive));
  expect(error.code).toBe('MISSING_DEPENDENCY');
  return error.message;
}

const copyLoader = (folder) => fs.cpSync(installed, folder, { recursive: true });

test('says to install Typst when it is absent', () => {
  expect(messageAfter(() => {})).toContain(`run "npm install ${PACKAGE}"`);
});

test('names the platform whose native module is missing', () => {
  expect(messageAfter(copyLoader)).toContain(
    `Typst is installed but failed to load (its native module for ${process.platform}-${process.arch} is missing`,
  );
});

test("gives the system's reason when the native module does not load", () => {
  const message = messageAfter((folder) => {
    copyLoader(folder);
    const loader = fs.readFileSync(path.join(folder, 'index-napi.js'), 'utf8');
    for (const [file] of loader.matchAll(/(?<='\.\/)[\w.-]+\.node(?=')/g)) {
      fs.writeFileSync(path.join(folder, file), 'damaged');
    }
  });
  expect(message).toMatch(/^Typst is installed but failed to load \(.*\.node/);
  expect(message).not.toContain('npm install');
});
