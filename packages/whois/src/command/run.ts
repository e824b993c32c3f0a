import { once } from 'node:events';
import { createProgress, writeFileAtomic } from '@zf/core/node';
import { WhoisConfig } from '../config/whois-config';
import type { WhoisOptions } from '../options';
import type { WhoisStatus } from '../parse/record';
import { readTextFile } from '../read-text-file';
import type { WhoisResult } from '../result';
import { Whois } from '../whois';
import { show, WhoisError } from '../whois-error';
import { CSV_FORMAT, JSON_FORMAT, oneLine, rawFormat, tableFormat, type Format } from './formats';
import { parseNameList } from './name-list';

export interface Flags extends Omit<WhoisOptions, 'config'> {
  file?: string[];
  encoding?: string;
  raw?: boolean;
  json?: boolean;
  csv?: boolean;
  out?: string;
  quiet?: boolean;
  expect?: WhoisStatus;
  config?: string;
  printConfig?: boolean;
}

/** Carries out the command, and tells whether all was as it should be. */
export async function run(args: string[], flags: Flags): Promise<boolean> {
  const { file, encoding, raw, json, csv, out, quiet, expect, config, printConfig, ...options } =
    flags;
  const whois = new Whois({
    ...options,
    config: config === undefined ? {} : await WhoisConfig.fromFile(config),
  });
  if (printConfig) {
    const xml = whois.config.toXml();
    if (toFile(out)) await writeFileAtomic(out, xml);
    else process.stdout.write(xml);
    return true;
  }

  const names = await gatherNames(args, file ?? [], encoding, quiet ? () => {} : warn);
  const format = json
    ? JSON_FORMAT
    : csv
      ? CSV_FORMAT
      : raw
        ? rawFormat(names)
        : tableFormat(names, hasColour(out));
  const isSilent = quiet && !toFile(out);
  let isAllWell = true;
  const text = render(whois, names, format, !quiet, (result) => {
    const { status, error } = result;
    if (expect ? status !== expect : status === 'unknown' || status === 'invalid')
      isAllWell = false;
    // The other formats have a place for it.
    if (error && (raw || isSilent)) warn(error.message);
  });
  if (toFile(out)) await writeFileAtomic(out, text);
  else {
    for await (const chunk of text) {
      if (!isSilent && !process.stdout.write(chunk)) await once(process.stdout, 'drain');
    }
  }
  return isAllWell;
}

async function* render(
  whois: Whois,
  names: string[],
  format: Format,
  showsProgress: boolean,
  inspect: (result: WhoisResult) => void,
): AsyncGenerator<string> {
  const progress = createProgress();
  let done = 0;
  const showProgress = (): void => {
    if (showsProgress && done < names.length) {
      progress.update(`${done} of ${names.length} done; waiting for ${names[done]}`);
    }
  };
  yield format.head;
  showProgress();
  for await (const result of whois.stream(names, { ordered: true })) {
    progress.clear();
    inspect(result);
    yield format.row(result, done++);
    showProgress();
  }
  yield format.foot;
}

async function gatherNames(
  args: string[],
  files: string[],
  encoding: string | undefined,
  note: (message: string) => void,
): Promise<string[]> {
  const readList = async (path: string): Promise<string[]> => {
    const [file, stream] = path === '-' ? ['standard input', process.stdin] : [path];
    const decoded = await readTextFile(file, { encoding, fallback: 'windows-1252' }, stream);
    if (!encoding && decoded.encoding === 'windows-1252') {
      note(`${file} is not UTF-8, and was read as windows-1252; --encoding names another`);
    }
    const { names, skipped } = parseNameList(decoded.text, file);
    for (const line of skipped) note(`${file}: took ${show(line)} for a heading`);
    return names;
  };
  const lists: string[][] = [];
  for (const arg of args) lists.push(arg === '-' ? await readList(arg) : [arg]);
  for (const file of files) lists.push(await readList(file));
  const names = lists.flat();
  // With --expect, an empty list would otherwise pass for success.
  if (names.length === 0) throw new WhoisError('INVALID_OPTION', 'no names were given; see --help');
  return names;
}

function toFile(out: string | undefined): out is string {
  return out !== undefined && out !== '-';
}

function hasColour(out: string | undefined): boolean {
  return (
    !toFile(out) && process.stdout.isTTY && !process.env.NO_COLOR && process.stdout.hasColors()
  );
}

function warn(message: string): void {
  process.stderr.write(`zf-whois: ${oneLine(message)}\n`);
}
