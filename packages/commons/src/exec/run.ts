import type { OperationContext } from '../operation/context';
import { exitError } from './exit-error';
import { Output } from './output';
import { runPipeline } from './pipeline';
import { planStages } from './plan';
import type { Stage } from './stage';
import type { ExecSettings, ReturnSubjects } from './types';

export interface Outcome {
  stdout: Pick<Output, 'bytes'>;
  stderr: Pick<Output, 'bytes'>;
  /** The last stage that failed. */
  failure?: Stage;
  durationMs: number;
}

export async function runCommand(
  settings: ExecSettings,
  context: OperationContext,
): Promise<Outcome> {
  const { cwd, stdin, stdoutVariable, stderrVariable, returnSubject = 'stdout' } = settings;
  const maxBytes = settings.maxOutputBytes ?? context.options.maxOutputBytes;
  const outputOf = (name: 'stdout' | 'stderr', subjects: string[]): Output => {
    const file = settings[`${name}File`];
    const isReturned = file === undefined && subjects.includes(returnSubject);
    const capture = isReturned || settings[`${name}Variable`] !== undefined;
    return new Output(name, { file, append: settings[`${name}Append`], capture, maxBytes });
  };
  const stdout = outputOf('stdout', ['stdout', 'bytes', 'all']);
  const stderr = outputOf('stderr', ['stderr', 'all']);
  const files = [stdout, stderr].filter(({ hasFile }) => hasFile);

  const began = performance.now();
  let stages: Stage[];
  try {
    for (const output of files) await output.open();
    stages = await runPipeline(planStages(settings), {
      cwd,
      env: environmentOf(settings),
      stdin,
      signal: context.signal,
      onStart(output, errors, fail) {
        stdout.start([output], fail);
        stderr.start(errors, fail);
      },
    });
  } finally {
    if (stdoutVariable) stdoutVariable.value = stdout.bytes.toString();
    if (stderrVariable) stderrVariable.value = stderr.bytes.toString();
    if (files.length > 0) await Promise.all(files.map((output) => output.close(context)));
  }

  const failure = stages.findLast(({ hasFailed }) => hasFailed);
  // Whoever asks for the exit code means to judge it.
  const { failOnNonZero = returnSubject !== 'exitCode' && returnSubject !== 'all' } = settings;
  if (failure && failOnNonZero) throw exitError('COMMAND_FAILED', failure);
  const durationMs = performance.now() - began;
  return { stdout, stderr, failure, durationMs };
}

export const SUBJECTS: { [Name in keyof ReturnSubjects]: (from: Outcome) => ReturnSubjects[Name] } =
  {
    stdout: ({ stdout }) => stdout.bytes.toString(),
    bytes: ({ stdout }) => stdout.bytes,
    stderr: ({ stderr }) => stderr.bytes.toString(),
    exitCode: ({ failure }) => failure?.exitCode ?? 0,
    duration: ({ durationMs }) => durationMs / 1000,
    all: (outcome) => ({
      stdout: SUBJECTS.stdout(outcome),
      stderr: SUBJECTS.stderr(outcome),
      exitCode: SUBJECTS.exitCode(outcome),
      signal: outcome.failure?.child.signalCode ?? null,
      durationMs: outcome.durationMs,
    }),
  };

function environmentOf({ env, inheritEnv = true }: ExecSettings): NodeJS.ProcessEnv {
  if (!inheritEnv) return { ...env };
  if (!env) return process.env;
  const inherited = { ...process.env };
  if (process.platform === 'win32') {
    // Names have no case there, and of `Path` and `PATH` Node would keep just one.
    const replaced = new Set(Object.keys(env).map((name) => name.toUpperCase()));
    for (const name of Object.keys(inherited)) {
      if (replaced.has(name.toUpperCase())) delete inherited[name];
    }
  }
  return { ...inherited, ...env };
}
