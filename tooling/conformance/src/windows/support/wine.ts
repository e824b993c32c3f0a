import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import path from 'node:path';
import { findProgram } from '../../support/programs';

/** How many seconds an idle server stays. It bounds the life of one whose run was killed outright. */
const SERVER_IDLE_SECONDS = 30;

/** Milliseconds after which a command counts as hung. */
const COMMAND_TIMEOUT = 120_000;

/** How a command ended, and its output with LF line ends. */
export interface Outcome {
  status: number | null;
  stdout: string;
  stderr: string;
}

/** A command that has been started. */
export interface Running {
  /** Its standard output so far. */
  stdout(): string;
  ended: Promise<Outcome>;
}

export interface CommandOptions {
  env?: Record<string, string>;
  /** Its standard input. */
  input?: string;
}

/** A path inside this run's own folder, which holds the Wine prefix. */
export function runPath(...segments: string[]): string {
  const folder = process.env.ZF_WINE_FOLDER;
  if (!folder) throw new Error('Run these tests with "pnpm conformance windows"');
  return path.join(folder, ...segments);
}

/** Where Linux has a file of drive C. */
export function drivePath(...segments: string[]): string {
  return runPath('prefix', 'drive_c', ...segments);
}

/** What Windows calls a file of drive C. */
export function toWindowsPath(file: string): string {
  return path.win32.join('C:\\', path.relative(drivePath(), file));
}

/** Makes this run's Wine prefix, as Windows 10. */
export function createPrefix(): void {
  fs.mkdirSync(runPath('prefix'), { recursive: true });
  startServer();
  const { status } = spawnSync(findProgram('wine'), ['winecfg', '-v', 'win10'], quietly());
  if (status !== 0) throw new Error(`winecfg exited with ${status}; Debian needs wine and wine64`);
}

/** Starts a command line in `cmd.exe`, with the Windows folders `searched` first on PATH. */
export function startCommand(
  line: string,
  cwd: string,
  searched: string[],
  { env, input = '' }: CommandOptions,
): Running {
  startServer();
  // Windows' Node cannot use a Unix pipe, so the three streams are files.
  const streams = fs.mkdtempSync(runPath('streams-'));
  fs.writeFileSync(path.join(streams, '0'), input);
  const stdio = ['r', 'w', 'w'].map((flags, fd) => fs.openSync(path.join(streams, `${fd}`), flags));
  const read = (fd: number): string =>
    fs.readFileSync(path.join(streams, `${fd}`), 'utf8').replaceAll('\r\n', '\n');
  // As an argument, the line would have its quotes escaped by Wine.
  const child = spawn(findProgram('wine'), ['cmd', '/d', '/c', '%ZF_COMMAND%'], {
    cwd,
    stdio,
    timeout: COMMAND_TIMEOUT,
    killSignal: 'SIGKILL',
    env: { ...environment(), ...env, WINEPATH: searched.join(';'), ZF_COMMAND: line },
  });
  for (const fd of stdio) fs.closeSync(fd);
  const ended = once(child, 'exit').then(([status]) => ({
    status: status as number | null,
    stdout: read(1),
    stderr: read(2),
  }));
  return { stdout: () => read(1), ended };
}

/** Ends this run's Wine server, if it has one, with every program in it, and waits for that. */
export function stopWine(): void {
  if (!fs.existsSync(runPath('prefix'))) return;
  for (const flag of ['--kill', '--wait']) spawnSync('wineserver', [flag], quietly());
}

// Left to itself, Wine would boot anew for each command. This does nothing if the server is up.
function startServer(): void {
  spawnSync(findProgram('wineserver', 'wine'), [`-p${SERVER_IDLE_SECONDS}`], quietly());
}

function quietly(): { env: NodeJS.ProcessEnv; stdio: 'ignore' } {
  return { env: environment(), stdio: 'ignore' };
}

function environment(): NodeJS.ProcessEnv {
  return {
    PATH: process.env.PATH,
    HOME: runPath(),
    TMPDIR: runPath(),
    LC_ALL: 'C.UTF-8',
    WINEPREFIX: runPath('prefix'),
    WINEDEBUG: '-all',
    // Without the first two, Wine offers to download Mono and Gecko. The third writes desktop menus.
    WINEDLLOVERRIDES: 'mscoree,mshtml,winemenubuilder.exe=',
  };
}
