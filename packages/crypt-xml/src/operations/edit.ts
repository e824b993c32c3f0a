import { splitConflicts } from '../draft/conflicts';
import type { Settings } from '../options/settings';
import { hasCode, prefixError } from '../support/error';
import {
  decodeSource,
  parseSource,
  type Source,
  type SourceText,
  type XmlInput,
} from '../xml/source';
import { requireTrusted, warnIfSigned, writeEncrypted } from './call';
import { EditSession, type SessionOptions } from './edit-session';

export interface Editing {
  /** The decrypted document, in the form of the original. */
  draft: string | Buffer;
  /** Encrypts an edited draft. After a failure, it may be given a corrected one. */
  finish(edited: XmlInput): Promise<string | Buffer>;
  /** Whether the draft that was finished last had lost a secret. */
  hasDroppedSecrets(): boolean;
}

/** Opens a document for editing. One with conflict markers gives a draft that has them too. */
export async function beginEditing(
  xml: XmlInput,
  settings: Settings,
  options: SessionOptions,
): Promise<Editing> {
  const input = decodeSource(xml, settings);
  const sources = parseVersions(input, settings);
  for (const { document } of sources) await requireTrusted(document, settings);
  const session = await EditSession.open(sources, settings, options);
  return {
    draft: input.write(session.text),
    async finish(draft) {
      const edited = decodeSource(draft, settings);
      const text = await session.close(edited.text);
      if (sources[0]) warnIfSigned(sources[0].document, text, settings);
      return writeEncrypted(edited, text, settings);
    },
    hasDroppedSecrets: () => session.hasDroppedSecrets,
  };
}

/** The document, or both sides of it if it has conflict markers. */
export function parseVersions(input: SourceText, settings: Settings): Source[] {
  try {
    return [parseSource(input, settings)];
  } catch (error) {
    const sides = hasCode(error, 'MALFORMED_XML') && splitConflicts(input.text);
    if (!sides) throw error;
    try {
      return sides.map((text) => parseSource({ ...input, text }, settings));
    } catch (cause) {
      throw hasCode(cause, 'MALFORMED_XML')
        ? prefixError('on one side of the conflict, ', cause)
        : cause;
    }
  }
}
