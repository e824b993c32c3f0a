import { throwIfAborted } from '../error';
import type { Settings } from '../options/settings';
import type { XmlInput, XPathOptions } from '../options/types';
import { CALL_RULES, checkNames, checkValues } from '../options/validate';
import { verifyDocument } from '../signature/verify';
import { enforceSize, readSource, type Source } from '../xml/source';
import { isSignature } from '../xmlenc/elements';

/** The settings of one call, whose own options may be `signal` and those that are `known`. */
export function settingsFor(
  base: Settings,
  options: XPathOptions,
  known: (keyof typeof CALL_RULES)[] = [],
): Settings {
  checkNames(options, ['signal', ...known]);
  checkValues(options, CALL_RULES);
  throwIfAborted(options.signal);
  return { ...base, signal: options.signal, namespaces: options.namespaces };
}

/** Reads a document whose secrets are to be opened, which must be signed if there are trusted keys. */
export async function readTrusted(xml: XmlInput, settings: Settings): Promise<Source> {
  const source = readSource(xml, settings);
  if (settings.trustedKeys.length > 0) await verifyDocument(source.document, settings);
  return source;
}

/** Writes a document that holds new ciphertext. One too large to be read again is refused. */
export function writeSealed(source: Source, text: string, settings: Settings): string | Buffer {
  const output = source.write(text);
  enforceSize(Buffer.byteLength(output), settings);
  return output;
}

export function warnIfSigned({ document }: Source, text: string, { logger }: Settings): void {
  if (text !== document.text && document.root.children.some(isSignature)) {
    logger?.warn('the signature no longer matches; sign the document again');
  }
}
