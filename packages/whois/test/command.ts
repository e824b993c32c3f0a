import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from '@jest/globals';
import { WhoisConfig } from '../src';

export function scratchFolder() {
  const folder = mkdtempSync(path.join(tmpdir(), 'zf-whois-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return (name) => path.join(folder, name);
}

/** Starts Node with no proxy, and with a cache folder that cannot be made, unless `env` names them. */
export function startNode(
  args,
  { input = '', env = {} }: { input?: string | Buffer; env?: object } = {},
) {
  const inherited = Object.entries(process.env).filter(([name]) => !/_proxy$/i.test(name));
  const child = spawn(process.execPath, args, {
    env: { ...Object.fromEntries(inherited), XDG_CACHE_HOME: process.execPath, ...env },
  });
  child.stdin.on('error', () => {}).end(input);
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (chunk) => (output[name] += chunk));
  }
  const done = new Promise((resolve) => child.on('close', (code) => resolve({ ...output, code })));
  return { child, output, done };
}

/** Runs Node without blocking this process, in which the servers live. */
export function runNode(args, input?: string | Buffer) {
  return startNode(args, { input }).done;
}

const BIN = fileURLToPath(new URL('../bin/zf-whois.js', import.meta.url));

/** Starts the command without rate limits, on a config that has only `zones`. */
export function startCommand(scratch, zones, args, options?) {
  writeFileSync(scratch('servers.xml'), new WhoisConfig({ replace: true, zones }).toXml());
  const limits = ['--rate', 'Infinity', '--server-rate', 'Infinity'];
  return startNode([BIN, '--config', scratch('servers.xml'), ...limits, ...args], options);
}
