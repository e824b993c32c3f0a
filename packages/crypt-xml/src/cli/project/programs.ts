import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, rm } from 'node:fs/promises';
import { homedir } from 'node:os';
import path from 'node:path';
import { onExit, writeFileAtomic } from '@zf/core/node';
import type { KeyProvider } from '../../keys/types';
import type { KeyProgram } from '../../policy/schema';
import { CryptXmlError } from '../../support/error';
import { readIfThere } from './file-tree';

/** A provider that runs shell commands, such as those of a KMS. */
export function programProvider(
  name: string,
  { wrap, unwrap }: KeyProgram,
  cwd?: string,
): KeyProvider {
  return {
    name,
    wrap: wrap === undefined ? undefined : (dataKey) => runProgram(wrap, dataKey, cwd),
    unwrap: unwrap === undefined ? undefined : (wrapped) => runProgram(unwrap, wrapped, cwd),
  };
}

/** A policy's program, which does not run until this user has allowed it. */
export function guardedProvider(name: string, program: KeyProgram, folder: string): KeyProvider {
  if (existsSync(permitFile(name, program, folder))) return programProvider(name, program, folder);
  return {
    name,
    wrap() {
      throw new CryptXmlError(
        'PROVIDER_FAILED',
        'is a program that you have not allowed; see zf-crypt-xml allow',
      );
    },
  };
}

export async function setAllowed(
  name: string,
  program: KeyProgram,
  folder: string,
  isAllowed: boolean,
): Promise<void> {
  const file = permitFile(name, program, folder);
  if (!isAllowed) return rm(file, { force: true });
  await mkdir(path.dirname(file), { recursive: true, mode: 0o700 });
  await writeFileAtomic(file, `${JSON.stringify({ version: 1, folder, name, ...program })}\n`);
}

/** The permit lies outside the project, and is for these commands and the scripts that they name. */
function permitFile(name: string, { wrap, unwrap }: KeyProgram, folder: string): string {
  const digest = createHash('sha256').update(JSON.stringify([1, folder, name, wrap, unwrap]));
  for (const [word] of `${wrap} ${unwrap}`.matchAll(/"[^"]*"|'[^']*'|[^\s"'=;|&<>()]+/g)) {
    const file = path.resolve(folder, word.replace(/^["']|["']$/g, ''));
    const script = file.startsWith(folder + path.sep) ? readIfThere(file) : null;
    digest.update(
      createHash('sha256')
        .update(script ?? '')
        .digest(),
    );
  }
  const { XDG_CONFIG_HOME, APPDATA } = process.env;
  const base =
    XDG_CONFIG_HOME || (process.platform === 'win32' && APPDATA) || path.join(homedir(), '.config');
  return path.join(base, 'zf-crypt-xml', 'allowed', digest.digest('hex'));
}

function runProgram(command: string, input: Uint8Array, cwd: string | undefined): Promise<Buffer> {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^ZF_CRYPT_XML_/i.test(name)),
  );
  const child = spawn(command, { cwd, env, shell: true, stdio: ['pipe', 'pipe', 'inherit'] });
  const release = onExit(() => child.kill());
  const chunks: Buffer[] = [];
  child.stdout.on('data', (chunk: Buffer) => chunks.push(chunk));
  // A program that ends without reading is reported by its status.
  child.stdin.on('error', () => {}).end(input);
  return new Promise<Buffer>((resolve, reject) => {
    const fail = (problem: string): void => reject(new CryptXmlError('PROVIDER_FAILED', problem));
    child.on('error', () => fail('command cannot be started'));
    child.on('close', (status, signal) =>
      status === 0
        ? resolve(Buffer.concat(chunks))
        : fail(`command ended with ${signal ?? `status ${status}`}`),
    );
  }).finally(release);
}
