import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { createTemporaryFolder } from '@zf/core/node';
import { buffer } from 'node:stream/consumers';
import { Option, type Command } from 'commander';
import type { TargetOptions } from '../project/targets';
import type { Diagnostic } from '../support/errors/diagnostic';
import { statOf } from '../support/paths';
import { invalidOption } from '../support/shape';
import { formatForGitHub, formatForPeople } from './format-findings';
import { projectOptions, withProjectFlags, type ProjectFlags } from './project-flags';

export interface FindingsFlags extends ProjectFlags {
  file?: string[];
  format?: 'text' | 'json' | 'github';
}

export interface Selection {
  options: TargetOptions;
  /** The file that holds what was read from standard input. */
  stdin?: string;
}

const STDIN_NAME = '<stdin>';

/** Adds the arguments and flags that `check` and `lint` share. */
export function withFindingsFlags(command: Command): Command {
  return withProjectFlags(
    command
      .argument('[book]', 'the book, such as "manual"')
      .argument('[lang]', 'a language, or "all" (default: the source language)')
      .argument('[files...]', 'only these files or folders; - is standard input'),
  )
    .option(
      '--file <file>',
      'only this file (repeatable)',
      (file: string, earlier: string[] = []) => [...earlier, file],
    )
    .addOption(
      new Option('--format <format>', 'how to print findings')
        .choices(['text', 'json', 'github'])
        .conflicts('json'),
    );
}

/** Sorts the arguments into a book, a language and files, any of which may be left out. */
export async function withSelection(
  args: readonly string[],
  flags: FindingsFlags,
  work: (selection: Selection) => Promise<void>,
): Promise<void> {
  const { isLanguageName } = await import('../project/discover');
  // In the book's place, a language's name can only mean its folder.
  const isPath = (word: string, index: number): boolean =>
    /^-$|[./\\]/.test(word) ||
    Boolean(statOf(word)?.isFile() || (index === 0 && statOf(word) && isLanguageName(word)));
  const [book, language, extra] = args.filter((word, index) => !isPath(word, index));
  if (extra !== undefined) throw invalidOption('files', `"${extra}" is not a file`);
  const named = [
    ...args.filter((word) => word !== book && word !== language),
    ...(flags.file ?? []),
  ];
  const options = { ...projectOptions(flags, book), language };
  if (!named.includes('-')) {
    return work({ options: { ...options, files: named.length > 0 ? named : undefined } });
  }
  const { path: folder, remove } = createTemporaryFolder('zf-stdin-');
  const stdin = path.join(folder, 'stdin.xml');
  try {
    writeFileSync(stdin, await buffer(process.stdin));
    const files = named.map((file) => (file === '-' ? stdin : file));
    await work({ options: { ...options, files }, stdin });
  } finally {
    remove();
  }
}

/** Prints a result's findings, and a summary for people. Any finding makes the command exit 1. */
export function printFindings(
  result: { findings: readonly Diagnostic[] },
  summary: readonly string[],
  flags: FindingsFlags,
  { stdin }: Selection,
  out: NodeJS.WriteStream = process.stdout,
): void {
  if (result.findings.length > 0) process.exitCode = 1;
  const findings = result.findings.map((finding) =>
    finding.file === stdin ? { ...finding, file: path.resolve(STDIN_NAME) } : finding,
  );
  if (flags.json || flags.format === 'json') {
    out.write(`${JSON.stringify({ ...result, findings }, null, 2)}\n`);
    return;
  }
  out.write(
    flags.format === 'github'
      ? formatForGitHub(findings, process.env.GITHUB_WORKSPACE ?? process.cwd())
      : formatForPeople(findings, out.isTTY && !process.env.NO_COLOR),
  );
  if (!flags.quiet) out.write(`${findings.length > 0 ? '\n' : ''}${summary.join('\n')}\n`);
}
