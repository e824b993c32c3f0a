import { invalidOption } from '../error';
import type { Settings } from '../options/settings';
import { replace, splice } from '../xml/splice';
import { sourceOf, type XmlDocument } from '../xml/tree';
import { encryptedNodes, TYPE_CONTENT, TYPE_ELEMENT } from '../xmlenc/elements';
import { labelOf, recipientsOf, resembles } from '../xmlenc/recipients';
import { seal, Sealer, type Labels } from '../xmlenc/sealer';
import type { Scope } from './marks';
import { findTargets, selectElements, type Warn } from './targets';

/** The document with its marked and selected elements encrypted for the settings' keys. */
export async function encryptDocument(
  document: XmlDocument,
  settings: Settings,
  xpath?: string | readonly string[],
): Promise<string> {
  requireRecipients(settings);
  const warn = warnerOf(settings);
  const targets = findTargets(
    document,
    warn,
    await selectElements(document, xpath, settings, warn),
  );
  if (targets.length === 0) {
    if (encryptedNodes(document).length === 0) warn('there is nothing marked to encrypt');
    return document.text;
  }
  warnOfOthers(document, settings);
  const envelope = await new Sealer(settings, document).envelopeFor(settings.keys);
  const edits = targets.map(({ element, scope, range }) =>
    replace(range, seal(envelope, sourceOf(element, range), labelsFor(scope))),
  );
  return splice(document.text, edits);
}

/** A document that is one `EncryptedData` holding the bytes. */
export async function encryptBytes(
  data: string | Uint8Array,
  settings: Settings,
  mimeType?: string,
): Promise<string> {
  requireRecipients(settings);
  const envelope = await new Sealer(settings).envelopeFor(settings.keys);
  return `${seal(envelope, data, { attributes: { MimeType: mimeType } })}\n`;
}

export function labelsFor(scope: Scope): Labels {
  return { attributes: { Type: scope === 'element' ? TYPE_ELEMENT : TYPE_CONTENT } };
}

export function requireRecipients({ method, keys }: Settings): void {
  if (!method) throw invalidOption('method', "is required to encrypt; use 'aes-256-gcm'");
  if (keys.length === 0) throw invalidOption('keys', 'must hold at least one key to encrypt for');
}

export function warnerOf({ logger }: Settings): Warn {
  return (message) => logger?.warn(message);
}

/** Warns when those who can read the document so far will not be able to read all of it. */
export function warnOfOthers(document: XmlDocument, settings: Settings): void {
  if (!settings.logger) return;
  const others = encryptedNodes(document)
    .flatMap((node) => recipientsOf(node, settings))
    .filter(({ recipient }) => !settings.keys.some((key) => resembles(key, recipient)))
    .map(({ recipient }) => labelOf(recipient));
  if (others.length === 0) return;
  const list = [...new Set(others)].join(', ');
  settings.logger.warn(`other secrets here are encrypted for ${list}, but the new ones are not`);
}
