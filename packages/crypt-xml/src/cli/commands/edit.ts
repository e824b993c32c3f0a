import { existsSync } from 'node:fs';
import { readFile, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { writeFileAtomic } from '@zf/core/node';
import { Command } from 'commander';
import { CryptXml } from '../../crypt-xml';
import { CryptXmlError, hasCode, invalidOption, throwIfAborted } from '../../error';
import { importKeys } from '../../keys/import';
import { beginEditing, type Editing } from '../../operations/edit';
import { resolveSettings } from '../../options/settings';
import { trappingSignals } from '../child';
import { optionsFor, readingOptions } from '../configure';
import { confirmRetry, runEditor } from '../editor';
import { READING, withFlags, type Flags } from '../flags';
import { note, withInput } from '../io';
import { keysFrom, withoutKeys } from '../keys';
import { withScratchFile } from '../scratch-file';

interface EditFlags extends Flags {
  resume?: boolean;
}

interface Session {
  file: string;
  flags: EditFlags;
  original: Buffer;
  editing: Editing;
  /** Encrypts an unsaved edit for the user alone. */
  keeper: CryptXml;
  signal: AbortSignal;
}

// With no terminal, nobody is there to say when to stop.
const UNATTENDED_TRIES = 3;

export function editCommand(): Command {
  const command = new Command('edit')
    .description('edit the decrypted file in $VISUAL or $EDITOR, and encrypt it again')
    .argument('<file>')
    .option('--resume', 'carry on with an edit that could not be saved');
  return withFlags(command, ...READING, 'recipient', 'cipher').action(edit);
}

async function edit(file: string, flags: EditFlags): Promise<void> {
  if (file === '-') throw invalidOption('edit', 'needs a file, not -');
  const options = readingOptions(file, flags);
  const settings = resolveSettings(options);
  const keeper = new CryptXml(optionsFor(file, flags, [...options.keys!]));
  const recipients = importKeys(keysFrom(flags.recipient, flags), 'recipients');
  const stop = new AbortController();
  await withInput(file, flags, async (original) => {
    const editing = await beginEditing(original, settings, recipients);
    const session = { file, flags, original, editing, keeper, signal: stop.signal };
    return trappingSignals(
      (signal) => stop.abort(signal),
      () => withScratchFile(path.basename(file), (scratch) => editIn(scratch, session)),
    );
  });
}

async function editIn(scratch: string, session: Session): Promise<void> {
  const { file, flags, original, editing, keeper } = session;
  const unsaved = `${file}.unsaved`;
  if (existsSync(unsaved) !== Boolean(flags.resume)) {
    const problem = flags.resume
      ? 'there is no unsaved edit to resume'
      : `an unsaved edit is in ${unsaved}; carry on with --resume, or delete it`;
    throw new CryptXmlError('INVALID_ARGUMENT', problem);
  }
  const draft = editing.draft as Buffer;
  const start = flags.resume ? await keeper.decryptData(await readFile(unsaved)) : draft;
  await writeFile(scratch, start, { mode: 0o600, flag: 'wx' });

  try {
    const result = await editUntilSound(scratch, session);
    if (!original.equals(await readFile(file))) {
      throw new CryptXmlError('ABORTED', 'the file was changed by something else meanwhile');
    }
    if (result.equals(original)) note(flags, `${file}: no changes`);
    else await writeFileAtomic(file, result);
    await rm(unsaved, { force: true });
  } catch (error) {
    const work = await readFile(scratch).catch(() => draft);
    if (!work.equals(draft)) {
      await writeFileAtomic(unsaved, await keeper.encryptData(work), { mode: 0o600 });
      note({}, `the edit is kept, encrypted, in ${unsaved}; carry on with edit --resume`);
    }
    throw error;
  }
}

async function editUntilSound(scratch: string, session: Session): Promise<Buffer> {
  const { file, flags, editing, signal } = session;
  let rejected: Buffer | undefined;
  for (let tries = 1; ; tries++) {
    await runEditor(scratch, withoutKeys(flags));
    throwIfAborted(signal);
    const edited = await readFile(scratch);
    try {
      return (await editing.finish(edited)) as Buffer;
    } catch (error) {
      const isMendable = hasCode(
        error,
        'MALFORMED_XML',
        'INVALID_MARK',
        'UNDECODABLE',
        'UNENCODABLE',
        'UNSUPPORTED_ENCODING',
      );
      const isStuck =
        !process.stdin.isTTY && (rejected?.equals(edited) || tries === UNATTENDED_TRIES);
      if (!isMendable || isStuck) throw error;
      note({}, `${file}: ${error.message}`);
      if (!(await confirmRetry(signal))) throw error;
      rejected = edited;
    }
  }
}
