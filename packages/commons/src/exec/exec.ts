import { brand } from '@zf/core';
import { held, type Content } from '../content/content';
import { toPath, type PathLike } from '../io/paths';
import type { OperationContext } from '../operation/context';
import { Operation } from '../operation/operation';
import { credentialsIn, showCommand } from './display';
import { KILL_GRACE } from './kill-tree';
import { checkExecSettings, planStages, UNNAMED } from './plan';
import { runCommand, SUBJECTS } from './run';
import type { ExecSettings, OutputVariable, ReturnSubjects } from './types';

/** `exec`: runs a program or a pipeline, with no shell. */
export class Exec<Result = string> extends Operation<Result, ExecSettings> {
  static {
    brand(this, 'CommonsExec');
  }

  static readonly RETURN_STDOUT = 'stdout';
  static readonly RETURN_BYTES = 'bytes';
  static readonly RETURN_STDERR = 'stderr';
  static readonly RETURN_EXIT_CODE = 'exitCode';
  /** In seconds. */
  static readonly RETURN_DURATION = 'duration';
  static readonly RETURN_ALL = 'all';

  protected override readonly stopTimeout: number = 3 * KILL_GRACE;

  /** The pipeline, such as `{ps} | {grep}`. Each placeholder is a program with its arguments. */
  setPattern(pattern: string): this {
    // Set even when empty, so that a mock's pattern is not held to the commands that it replaces.
    return this.set({ pattern, commands: this.settings.commands ?? [] });
  }

  /** Chooses the placeholder that `addArg` adds to. With no pattern, it is the program to run. */
  useCommand(command: string): this {
    const { commands = [], args, programs } = this.settings;
    if (args?.[UNNAMED] ?? programs?.[UNNAMED]) {
      return this.refuse('command', 'call useCommand() before addArg() or setProgram()');
    }
    const others = commands.filter((other) => other !== command);
    return this.set({ commands: [...others, command] });
  }

  /** The program behind the current placeholder, where that is not its name. */
  setProgram(program: PathLike): this {
    return this.setEntries('programs', { [this.#command]: toPath(program) });
  }

  /** Adds one argument, exactly as it is. With `quote` false, it is split at white space first. */
  addArg(arg: string | number, quote: boolean = true): this {
    const text = typeof arg === 'number' && Number.isFinite(arg) ? String(arg) : (arg as string);
    const words = quote || typeof text !== 'string' ? [text] : (text.match(/\S+/g) ?? []);
    const { args = {} } = this.settings;
    const earlier = Object.hasOwn(args, this.#command) ? args[this.#command]! : [];
    return this.setEntries('args', { [this.#command]: [...earlier, ...words] });
  }

  addArgs(...args: (string | number)[]): this {
    for (const arg of args) this.addArg(arg);
    return this;
  }

  setCwd(cwd: PathLike): this {
    return this.set({ cwd: toPath(cwd) });
  }

  /** Adds to the environment. `undefined` takes a variable out of it. */
  setEnv(env: Record<string, string | undefined>): this {
    return this.setEntries('env', env);
  }

  /** False gives the programs only the variables of `setEnv`. */
  setInheritEnv(inheritEnv: boolean): this {
    return this.set({ inheritEnv });
  }

  /** What the first program reads. By default it reads nothing. */
  setStdin(stdin: Content): this {
    return this.set({ stdin: held(stdin) });
  }

  /** Sends the last program's output to a file as it comes, and not to the result. */
  setStdoutFile(file: PathLike, append: boolean = false): this {
    return this.set({ stdoutFile: toPath(file), stdoutAppend: append });
  }

  /** Puts the output in `variable.value`, also when the command fails. */
  setStdoutVariable(variable: OutputVariable): this {
    return this.set({ stdoutVariable: variable ?? null });
  }

  /** Sends every program's error output to a file as it comes, and not to the result. */
  setStderrFile(file: PathLike, append: boolean = false): this {
    return this.set({ stderrFile: toPath(file), stderrAppend: append });
  }

  /** Puts the error output in `variable.value`, also when the command fails. */
  setStderrVariable(variable: OutputVariable): this {
    return this.set({ stderrVariable: variable ?? null });
  }

  /** The most that is kept in memory of either output. A command that gives more is stopped. */
  setMaxOutputBytes(maxOutputBytes: number): this {
    return this.set({ maxOutputBytes });
  }

  /** What `execute` gives. Defaults to `stdout`. */
  setReturnSubject<Subject extends keyof ReturnSubjects>(
    returnSubject: Subject,
  ): Exec<ReturnSubjects[Subject]> {
    return this.set({ returnSubject }) as Exec<unknown> as Exec<never>;
  }

  /** Whether a stage that fails is an error. It is, unless `exitCode` or `all` is returned. */
  setFailOnNonZero(failOnNonZero: boolean): this {
    return this.set({ failOnNonZero });
  }

  protected override validate(settings: ExecSettings): void {
    checkExecSettings(settings);
  }

  protected override secrets(settings: ExecSettings): string[] {
    return credentialsIn(planStages(settings), settings.env ?? {});
  }

  protected override describe(settings: ExecSettings): Record<string, string> {
    return { command: showCommand(planStages(settings)) };
  }

  protected override disabledResult({ returnSubject = 'stdout' }: ExecSettings): unknown {
    const nothing = { bytes: Buffer.alloc(0) };
    return SUBJECTS[returnSubject]({ stdout: nothing, stderr: nothing, durationMs: 0 });
  }

  protected async run(settings: ExecSettings, context: OperationContext): Promise<Result> {
    const outcome = await runCommand(settings, context);
    return SUBJECTS[settings.returnSubject ?? 'stdout'](outcome) as Result;
  }

  /** Before any `useCommand`, a pattern's only placeholder is the current one. */
  get #command(): string {
    const { commands = [], pattern } = this.settings;
    if (commands.length > 0) return commands.at(-1)!;
    const names = Array.from(String(pattern).matchAll(/\{([^{}]+)\}/g), ([, name]) => name!);
    return names.length === 1 ? names[0]! : UNNAMED;
  }
}
