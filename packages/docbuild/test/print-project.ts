import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const AWKWARD: string = fileURLToPath(
  new URL('../src/writers/print/fixtures/awkward.xml', import.meta.url),
);

const scratch = fs.mkdtempSync(path.join(tmpdir(), 'zf-print-'));
const environment = { ...process.env };
afterAll(() => fs.rmSync(scratch, { recursive: true, force: true }));
afterEach(() => {
  for (const name of ['PATH', 'ZF_FOP', 'ZF_CHM_COMPILER', 'SOURCE_DATE_EPOCH']) {
    if (environment[name] === undefined) delete process.env[name];
    else process.env[name] = environment[name];
  }
});

/** A new folder with these files, in which `out` is free for a build. */
export function folderOf(files: Record<string, string | Uint8Array> = {}): {
  root: string;
  out: string;
} {
  const root = fs.mkdtempSync(path.join(scratch, 'project-'));
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    fs.writeFileSync(path.join(root, name), content);
  }
  return { root, out: path.join(root, 'out') };
}

export function article(content: string): { master: string; out: string } {
  const { root, out } = folderOf({ 'a.xml': `<article><title>Lamps</title>${content}</article>` });
  return { master: path.join(root, 'a.xml'), out };
}

/** Leaves no outside tool to be found. */
export function hideTools(): void {
  process.env.PATH = folderOf().root;
  delete process.env.ZF_FOP;
  delete process.env.ZF_CHM_COMPILER;
}

/** A program that runs some JavaScript, in place of an outside tool. */
export function standIn(name: string, script: string): string {
  const { root } = folderOf({ 'script.cjs': script });
  const command = `"${process.execPath}" "${path.join(root, 'script.cjs')}"`;
  const isWindows = process.platform === 'win32';
  const file = path.join(root, isWindows ? `${name}.cmd` : name);
  fs.writeFileSync(file, isWindows ? `@${command} %*` : `#!/bin/sh\nexec ${command} "$@"\n`, {
    mode: 0o755,
  });
  return file;
}
