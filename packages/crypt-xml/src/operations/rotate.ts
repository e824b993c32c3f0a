import { CryptXmlError, excerpt } from '../error';
import type { Key } from '../keys/import';
import type { Settings } from '../options/settings';
import { describe, errorAt } from '../xml/place';
import { replace, splice, type Edit } from '../xml/splice';
import { child, innerRange, lineage, type XmlDocument, type XmlElement } from '../xml/tree';
import { encryptedNodes, isEncryptedData } from '../xmlenc/elements';
import { Opener, type Opened } from '../xmlenc/opener';
import { holdsXml } from '../xmlenc/plaintext';
import { labelOf, recipientsOf, type Recipient } from '../xmlenc/recipients';
import { labelsIn, missingRecipients, Resealer } from '../xmlenc/resealer';
import { seal, Sealer } from '../xmlenc/sealer';

export interface Changes {
  add: Key[];
  remove: readonly string[];
}

/** Encrypts every node under a new data key, for its own recipients with the changes made. */
export async function rotateDocument(
  document: XmlDocument,
  given: Settings,
  { add, remove }: Changes,
): Promise<string> {
  // A key to add may also be the missing one of a recipient who is there already.
  const settings = { ...given, keys: [...given.keys, ...add] };
  const opener = new Opener(settings);
  const sealer = new Sealer(settings);
  const resealer = new Resealer(settings, opener, sealer);
  const present = new Set<string>();
  const unmatched = new Set(remove);
  const removedKeys = new Set<string | null>();
  const keptKeys = new Set<string | null>();

  function isKept(recipient: Recipient): boolean {
    present.add(labelOf(recipient));
    const { name, type, fingerprint } = recipient;
    const matches = remove.filter((one) => one === (name ?? type) || one === fingerprint);
    for (const match of matches) unmatched.delete(match);
    if (matches.length > 0 && fingerprint) removedKeys.add(fingerprint);
    if (matches.length > 0 || removedKeys.has(fingerprint)) return false;
    keptKeys.add(fingerprint);
    return true;
  }

  async function open(node: XmlElement): Promise<Opened<string | Buffer>> {
    if (!holdsXml(node)) return opener.openBytes(node);
    const opened = await opener.openMarkup(node);
    const { text, fragment } = opened.content;
    if (!fragment) return { ...opened, content: text };
    const content = splice(fragment.text, await rotateAll(fragment), innerRange(fragment.root));
    return { ...opened, content };
  }

  async function rotateAll(within: XmlDocument): Promise<Edit[]> {
    const edits = [];
    const stale = new Set<XmlElement>();
    for (const node of encryptedNodes(within)) {
      const opened = await open(node);
      const { keys, missing } = await resealer.audience(node, opened, isKept);
      if (missing.length > 0) throw missingRecipients(node, missing, 'remove them');
      if (keys.length + add.length === 0) {
        throw errorAt(node, 'MISSING_RECIPIENT', 'would be left with no recipient; add one');
      }
      const envelope = await sealer.envelopeFor([...keys, ...add]);
      edits.push(replace(node, seal(envelope, opened.content, labelsIn(node))));
      for (const key of detachedKeys(node, settings)) stale.add(key);
      if (child(child(node, 'CipherData'), 'CipherReference')) {
        settings.logger?.warn(`${describe(node)} leaves old ciphertext elsewhere; delete that`);
      }
    }
    return [...edits, ...[...stale].map((key) => replace(key, ''))].sort(
      (a, b) => a.start - b.start,
    );
  }

  let edits = await rotateAll(document);
  // A key that was removed by its name may have come earlier under another name, or none.
  if ([...removedKeys].some((key) => keptKeys.has(key))) edits = await rotateAll(document);
  if (edits.length === 0)
    throw new CryptXmlError('NO_MATCH', 'the document holds no EncryptedData');
  const [unknown] = unmatched;
  if (unknown === undefined) return splice(document.text, edits);
  throw new CryptXmlError(
    'NO_MATCH',
    `${excerpt(unknown)} is not a recipient; the recipients are ${[...present].join(', ')}`,
    { recipients: [...present] },
  );
}

/** Wrapped keys that other writers keep outside the node. They would go on claiming to open it. */
function detachedKeys(node: XmlElement, settings: Settings): XmlElement[] {
  const isMachinery = (one: XmlElement): boolean =>
    isEncryptedData(one) || one.local === 'EncryptedKey';
  return recipientsOf(node, settings).flatMap(({ source }) =>
    source?.local === 'EncryptedKey' &&
    source.document === node.document &&
    !lineage(source.parent).some(isMachinery)
      ? [source]
      : [],
  );
}
