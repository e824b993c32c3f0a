import * as fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { beforeAll, expect, test } from '@jest/globals';
import { transformSync } from 'esbuild';
import { RESULTS } from '../../../../release/src/installed/results';
import { jobSource } from '../../../../release/src/support/consumer';
import { installNode, installPackage, packageNamed } from './install';
import { drivePath, startCommand, stopWine, toWindowsPath } from './wine';
import type { CommandOptions, Outcome, Running } from './wine';

/** A project on drive C with one package installed, in a folder with spaces and an accent. */
export class WindowsProject {
  readonly #short: string;

  /** Call it outside any test or hook. `short` is the package's name without its scope. */
  constructor(short: string) {
    this.#short = short;
    beforeAll(async () => {
      installNode();
      await installPackage(short, this.at());
    });
  }

  /** Where Linux has a file of the project. */
  at(name = ''): string {
    return drivePath('users', 'Zoë Doe', `my ${this.#short}`, name);
  }

  /** The full Windows path of a file of the project. */
  windowsPath(name = ''): string {
    return toWindowsPath(this.at(name));
  }

  read(name: string): string {
    return fs.readFileSync(this.at(name), 'utf8');
  }

  /** Writes a file, and makes its folder. */
  write(name: string, content: string | Uint8Array): void {
    fs.mkdirSync(path.dirname(this.at(name)), { recursive: true });
    fs.writeFileSync(this.at(name), content);
  }

  /** Writes a batch file, `NAME.cmd`, that passes its arguments to this CommonJS program. */
  writeBatchFile(name: string, program: string): void {
    this.write(`${name}.cjs`, program);
    this.write(`${name}.cmd`, `@node "%~dp0${path.basename(name)}.cjs" %*\r\n`);
  }

  /** Runs a `cmd.exe` command line in the project, with its commands, `node` and `npm` on PATH. */
  attempt(line: string, options: CommandOptions = {}): Promise<Outcome> {
    return this.#start(line, options).ended;
  }

  /** Like `attempt`, but gives the standard output, and throws if the command fails. */
  async run(line: string, options: CommandOptions = {}): Promise<string> {
    const { status, stdout, stderr } = await this.attempt(line, options);
    if (status !== 0) throw new Error(`${line} exited with ${status}\n${stdout}${stderr}`);
    return stdout;
  }

  /**
   * Calls a function in Windows' Node. Only its source goes there, so it must `import()` what it
   * needs; its argument and result travel as JSON.
   */
  async evaluate<Argument>(
    work: (argument: Argument) => unknown,
    argument?: Argument,
    options: CommandOptions = {},
  ): Promise<unknown> {
    const call = `(${work.toString()})(${JSON.stringify(argument) ?? ''})`;
    this.write('evaluate.mjs', `console.log(JSON.stringify((await ${call}) ?? null));`);
    return JSON.parse(await this.run('node evaluate.mjs', options));
  }

  /** Starts a server, lends `work` the first URL that it prints, and then ends it. */
  async whileServing(line: string, work: (url: string) => Promise<void>): Promise<void> {
    const server = this.#start(line, {});
    try {
      for (;;) {
        const url = /http:\/\/\S+(?=\s)/.exec(server.stdout())?.[0];
        if (url) return await work(url);
        const outcome = await Promise.race([server.ended, sleep(50)]);
        if (outcome) throw new Error(`${line} ended early\n${outcome.stdout}${outcome.stderr}`);
      }
    } finally {
      stopWine();
      await server.ended;
    }
  }

  /** Adds a test of the package's main job, the one of the release check, in each module format. */
  testMainJob(): void {
    const short = this.#short;
    const entry = packageNamed(short).manifest.exports['.'];
    const formats: ('esm' | 'cjs')[] = 'require' in Object(entry) ? ['esm', 'cjs'] : ['esm'];
    test.each(formats)('does its main job from %s', async (format) => {
      const file = format === 'esm' ? 'job.mjs' : 'job.cjs';
      const print = '(result) => console.log(JSON.stringify([process.platform, result]))';
      const program = `${jobSource(short)}\nPromise.resolve(job()).then(${print});`;
      this.write(file, transformSync(program, { loader: 'ts', format }).code);
      expect(JSON.parse(await this.run(`node ${file}`))).toEqual(['win32', RESULTS[short]]);
    });
  }

  #start(line: string, options: CommandOptions): Running {
    const searched = [this.at('node_modules/.bin'), installNode()].map(toWindowsPath);
    return startCommand(line, this.at(), searched, options);
  }
}
