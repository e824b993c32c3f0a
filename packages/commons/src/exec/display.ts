import path from 'node:path';
import { findCredentials, HIDDEN, isSecretName } from '../events/redact';
import type { Argv } from './types';

const USER_FLAGS = ['-u', '-U', '--user', '--proxy-user'];
// Elsewhere -p is a port, or "parents".
const TAKES_PASSWORD_AS_P = /^(mysql|mariadb|sshpass|mongo|7z)/;

/** A pipeline as one would type it, with credentials hidden. It is for reading, never for running. */
export function showCommand(stages: Argv[]): string {
  return stages
    .map((argv) =>
      argv
        .map((word, index) => {
          const credential = credentialAt(argv, index);
          return quote(credential ? word.slice(0, -credential.length) + HIDDEN : word);
        })
        .join(' '),
    )
    .join(' | ');
}

export function credentialsIn(stages: Argv[], env: Record<string, string | undefined>): string[] {
  const inArgs = stages.flatMap((argv) =>
    argv.flatMap((word, index) => credentialAt(argv, index) ?? findCredentials(word)),
  );
  const inEnv = Object.entries(env).flatMap(([name, value = '']) =>
    isSecretName(name) ? value : findCredentials(value),
  );
  return [...inArgs, ...inEnv];
}

/** The end of this word, if its place among the arguments shows it to be a credential. */
function credentialAt(argv: Argv, index: number): string | undefined {
  const word = argv[index]!;
  const previous = argv[index - 1] ?? '';
  const [, name, value] = /^([\w.-]+)=(.+)$/s.exec(word) ?? [];
  if (name && isSecretName(name)) return value;
  if (USER_FLAGS.includes(name ?? previous) && word.includes(':')) {
    return word.slice(word.indexOf(':') + 1);
  }
  if (/^--?[\w-]+$/.test(previous) && isSecretName(previous) && !word.startsWith('--')) return word;
  const hasPasswordFlag = TAKES_PASSWORD_AS_P.test(path.basename(argv[0])) || argv[1] === 'login';
  if (!hasPasswordFlag) return undefined;
  return previous === '-p' ? word : /^-p(.+)/s.exec(word)?.[1];
}

// Nothing is escaped, as a secret that was spelt differently would no longer be recognised.
function quote(word: string): string {
  if (/^[\w@%+=:,./\\*-]+$/.test(word)) return word;
  return word.includes("'") ? `"${word}"` : `'${word}'`;
}
