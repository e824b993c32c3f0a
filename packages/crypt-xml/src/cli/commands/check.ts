import { Command } from 'commander';
import { CryptXml } from '../../crypt-xml';
import { CryptXmlError } from '../../error';
import type { CheckReport } from '../../operations/check';
import { withFlags, type Flags } from '../flags';
import { displayName, note, print, printJson, withInput } from '../io';

type Result = { file: string } & (CheckReport | { error: { code: string; message: string } });

export function checkCommand(): Command {
  const command = new Command('check')
    .description('fail if a secret is in the clear, and list the recipients; needs no key')
    .argument('<files...>', 'XML files, or - for standard input');
  withFlags(command, 'xpath', 'namespace', 'json');
  return command.action(async (files: string[], flags: Flags) => {
    const crypt = new CryptXml({ ...flags.limit });
    const results = [];
    for (const file of files) results.push(await check(crypt, file, flags));
    if (results.some((result) => 'error' in result || result.clear.length > 0))
      process.exitCode = 1;
    if (flags.json) printJson(results);
    else for (const result of results) printResult(result, flags);
  });
}

async function check(crypt: CryptXml, file: string, flags: Flags): Promise<Result> {
  const options = { xpath: flags.xpath, namespaces: flags.namespace };
  try {
    return { file, ...(await withInput(file, flags, (input) => crypt.check(input, options))) };
  } catch (error) {
    if (!(error instanceof CryptXmlError)) throw error;
    return { file, error: { code: error.code, message: error.message } };
  }
}

function printResult(result: Result, flags: Flags): void {
  if ('error' in result) return note({}, result.error.message);
  const { clear, encrypted, signed, warnings } = result;
  const file = displayName(result.file);
  for (const warning of warnings) note(flags, `${file}: warning: ${warning}`);
  for (const { line, path } of clear) print(`${file}:${line}: ${path} is in the clear`);
  if (flags.quiet) return;

  const status = `${encrypted.length} encrypted, ${clear.length} in the clear`;
  print(`${file}: ${status}${signed ? ', with a signature' : ''}`);
  const counts = new Map<string, number>();
  for (const { name, type, fingerprint } of encrypted.flatMap((node) => node.recipients)) {
    const label = [name, type, fingerprint].filter(Boolean).join('  ');
    counts.set(label, (counts.get(label) ?? 0) + 1);
  }
  for (const [label, count] of counts) print(`  ${label}  (${count} of ${encrypted.length})`);
}
