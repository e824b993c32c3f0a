import { readFile } from 'node:fs/promises';
import { writeFileAtomic } from '@zf/core/node';
import { ZF2 } from '../crypto/algorithms';
import { decryptBytes } from '../operations/decrypt';
import type { Settings } from '../options/settings';
import { CryptXmlError } from '../support/error';
import { readSource } from '../xml/source';
import { attribute } from '../xml/tree';
import { Encryptor, writeEncryptedData } from '../xmlenc/encryptor';

/** An edit that is not saved yet, with the versions that it has to be merged against. */
export interface UnsavedEdit {
  /** The file as it was on disk. */
  base: Buffer;
  /** What the draft was made from: the base, or a conflict with it. */
  original: Buffer;
  draft: Buffer;
}

const TYPE = `${ZF2}#UnsavedEdit`;

/** Format 1, which holds only the draft. */
type UnsavedDraft = Pick<UnsavedEdit, 'draft'>;

/** Stores the edit encrypted for the user's own keys. */
export async function writeUnsaved(
  file: string,
  edit: UnsavedEdit | UnsavedDraft,
  settings: Settings,
): Promise<void> {
  const fields = Object.entries<Buffer>({ ...edit }).map(([name, bytes]) => [
    name,
    bytes.toString('base64'),
  ]);
  const [data, type] =
    'base' in edit ? [JSON.stringify(Object.fromEntries(fields)), TYPE] : [edit.draft];
  const envelope = await new Encryptor(settings).envelopeFor(settings.keys);
  await writeFileAtomic(
    file,
    `${writeEncryptedData(envelope, data, { attributes: { Type: type } })}\n`,
    { mode: 0o600 },
  );
}

export async function readUnsaved(
  file: string,
  settings: Settings,
): Promise<UnsavedEdit | UnsavedDraft> {
  const { document } = readSource(await readFile(file), {
    ...settings,
    maxDocumentBytes: Infinity,
  });
  const bytes = await decryptBytes(document, settings);
  if (attribute(document.root, 'Type') !== TYPE) return { draft: bytes };
  try {
    const fields = JSON.parse(bytes.toString()) as Record<keyof UnsavedEdit, string>;
    const decode = (name: keyof UnsavedEdit): Buffer => Buffer.from(fields[name], 'base64');
    return { base: decode('base'), original: decode('original'), draft: decode('draft') };
  } catch {
    throw new CryptXmlError('MALFORMED_ENCRYPTION', `${file} does not hold an unsaved edit`);
  }
}
