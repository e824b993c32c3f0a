import { execFile } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { DocbuildError } from '../errors/docbuild-error';
import { asDocbuildError } from '../errors/wrap';
import type { SyntaxFault } from './fault';

export interface CommandOptions {
  cwd: string;
  timeout: number;
  signal?: AbortSignal;
}

// `{file}`, or `{file}.py` for a program that goes by the extension.
const FILE = /\{file\}(\.\w+)?/;

/** Runs a syntax checker, with no shell. The code goes to `{file}`, or else to standard input. */
export async function checkByCommand(
  code: string,
  command: readonly string[],
  options: CommandOptions,
): Promise<SyntaxFault | null> {
  const placeholder = FILE.exec(command.join(' '));
  if (!placeholder) return toFault(await run(command, code, options));
  const folder = await mkdtemp(path.join(tmpdir(), 'zf-example-'));
  try {
    const file = path.join(folder, `example${placeholder[1] ?? ''}`);
    await writeFile(file, code);
    const filled = command.map((argument) => argument.replace(FILE, () => file));
    const output = await run(filled, '', options);
    return toFault(output?.replaceAll(file, 'example') ?? null);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** What a command that failed has printed, or null if it succeeded. */
function run(
  [program, ...args]: readonly string[],
  input: string,
  { cwd, timeout, signal }: CommandOptions,
): Promise<string | null> {
  return new Promise((resolve, reject) => {
    const settings = { cwd, timeout, signal, killSignal: 'SIGKILL', windowsHide: true } as const;
    const child = execFile(program!, args, settings, (cause, stdout, stderr) => {
      if (!cause) return resolve(null);
      if (typeof cause.code === 'number') {
        return resolve(stderr.trim() || stdout.trim() || `${program} exited with ${cause.code}`);
      }
      if (signal?.aborted) {
        reject(asDocbuildError(cause, signal));
      } else if (cause.code === 'ENOENT') {
        const message = `${program}, which is set to check examples, is not on PATH; install it`;
        reject(new DocbuildError('MISSING_DEPENDENCY', message, { cause }));
      } else if (cause.killed) {
        const message = `${program} took more than ${timeout} ms; raise the rule's timeout`;
        reject(new DocbuildError('TIMEOUT', message, { option: 'timeout', limit: timeout }));
      } else {
        reject(
          new DocbuildError('COMMAND_FAILED', `${program} failed: ${cause.message}`, { cause }),
        );
      }
    });
    // A checker may stop reading at the first fault.
    child.stdin?.on('error', () => {}).end(input);
  });
}

function toFault(output: string | null): SyntaxFault | null {
  if (output === null) return null;
  const line = /\bline:? (\d+)|:(\d+)(?::|$)/im.exec(output);
  const lines = output.split(/\r?\n/).map((text) => text.trim());
  const message = lines.find((text) => /error/i.test(text)) ?? lines[0]!;
  return { line: Number(line?.[1] ?? line?.[2] ?? 1), column: 0, message: message.slice(0, 300) };
}
