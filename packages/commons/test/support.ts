import { execFile } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { afterAll } from '@jest/globals';
import { Commons } from '../src/index';

export const PACKAGE = fileURLToPath(new URL('..', import.meta.url));
export const ESM_BUILD = new URL('../dist/index.js', import.meta.url).href;
export const CJS_BUILD = path.join(PACKAGE, 'dist/index.cjs');

const root = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), 'zf-commons-')));
afterAll(() => fs.rmSync(root, { recursive: true, force: true }));

/** A new folder with these files. It gives the function that names a path inside it. */
export function scratch(files = {}) {
  const folder = fs.mkdtempSync(path.join(root, 'case-'));
  const at = (name = '') => path.join(folder, name);
  for (const [name, content] of Object.entries<any>(files)) {
    fs.mkdirSync(path.dirname(at(name)), { recursive: true });
    fs.writeFileSync(at(name), content);
  }
  return at;
}

export const read = (file) => fs.readFileSync(file, 'utf8');
export const list = (folder) => fs.readdirSync(folder, { recursive: true }).sort();
export const modeOf = (file) => fs.statSync(file).mode & 0o7777;

export function memoryLog() {
  const lines: string[] = [];
  const at = (level) => (message) => void lines.push(`${level} ${message}`);
  return { lines, debug: at('debug'), info: at('info'), warn: at('warn'), error: at('error') };
}

/** An instance whose events and log lines are kept. */
export function observed(options = {}) {
  const events: any[] = [];
  const log = memoryLog();
  const commons = new Commons(options).setVerbose(true).addLog(log);
  commons.addListener((event) => events.push(event));
  return { commons, events, lines: log.lines };
}

/** The error with which an operation fails. */
export function failureOf(operation): Promise<any> {
  return operation.execute().then(
    () => Promise.reject(new Error('the operation did not fail')),
    (error) => error,
  );
}

export async function until(condition) {
  while (!condition()) await new Promise((resolve) => setTimeout(resolve, 10));
}

/** Runs an ES module in a process of its own, and gives what it prints. */
export async function runModule(source, options = {}) {
  const args = ['--input-type=module', '-e', source];
  const run = promisify(execFile)(process.execPath, args, { env: process.env, ...options });
  return (await run).stdout.toString().trim();
}

export async function collect(lines) {
  const all: string[] = [];
  for await (const line of lines) all.push(line);
  return all;
}
