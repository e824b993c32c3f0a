import { execFileSync } from 'node:child_process';
import { cpSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

/** The environment of the frameworks' tools: no telemetry, and none of the workspace's settings. */
const QUIET: NodeJS.ProcessEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(package|lifecycle|config_(local_prefix|user_agent))|NODE_(PATH|ENV|OPTIONS)$)/i.test(
          name,
        ),
    ),
  ),
  NEXT_TELEMETRY_DISABLED: '1',
  NEXT_IGNORE_INCORRECT_LOCKFILE: '1',
  DO_NOT_TRACK: '1',
  NO_COLOR: '1',
};

/** Runs a program in a folder, and throws with its output if it fails. */
export function run(program: string, args: string[], cwd: string, env: NodeJS.ProcessEnv): void {
  try {
    execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
  } catch (cause) {
    const { stdout, stderr } = cause as { stdout?: string; stderr?: string };
    throw new Error(`${args.join(' ')} failed:\n${stdout}${stderr}`, { cause });
  }
}

/**
 * Copies the fixtures into a folder, and installs their pinned frameworks and today's build. The
 * frameworks are no dependencies of the workspace, whose install they would slow down for everybody.
 * Gives the environment to run them in, which keeps Node from reaching beyond loopback.
 */
export function installProject(folder: string): NodeJS.ProcessEnv {
  cpSync(fileURLToPath(new URL('fixtures', import.meta.url)), folder, { recursive: true });
  const flags = [
    '--prefer-offline',
    '--ignore-scripts',
    '--no-audit',
    '--no-fund',
    '--engine-strict',
  ];
  run('npm', ['install', ...flags], folder, QUIET);
  for (const name of ['@zf/core', '@zf/router-i18n']) {
    for (const part of ['package.json', 'dist']) {
      cpSync(path.join(folderOf(name), part), path.join(folder, 'node_modules', name, part), {
        recursive: true,
      });
    }
  }
  const guard = new URL(
    'loopback-guard.js',
    pathToFileURL(createRequire(import.meta.url).resolve('@zf/config/jest')),
  );
  const preload = path.join(folder, 'loopback-only.js');
  writeFileSync(
    preload,
    `import dgram from 'node:dgram';
import dns from 'node:dns';
import net from 'node:net';
import { guardNetwork } from ${JSON.stringify(guard)};
process.on('exit', guardNetwork({ tcp: net.Socket.prototype, udp: dgram.Socket.prototype, dns }).assertNoAttempts);
`,
  );
  return { ...QUIET, NODE_OPTIONS: `--import=${pathToFileURL(preload).href}` };
}

/** The folder of a workspace package. */
export function folderOf(name: string): string {
  return path.dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));
}
