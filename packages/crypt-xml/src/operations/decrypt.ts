import { CryptXmlError, hasCode } from '../error';
import type { Settings } from '../options/settings';
import { dropUnsigned } from '../signature/unsigned';
import type { Source } from '../xml/source';
import { rangesAfter, replace, splice, type Edit } from '../xml/splice';
import { innerRange, type Range, type XmlDocument, type XmlElement } from '../xml/tree';
import { createXPathView } from '../xml/xpath';
import { encryptedNodes, isEncryptedData } from '../xmlenc/elements';
import { Opener } from '../xmlenc/opener';
import { ambiguous, isMachinery, noMatch } from './targets';

export interface Revealed {
  text: string;
  /** Where the decrypted parts stand in `text`. */
  secrets: Range[];
  /** Why each node that is still encrypted is so, in document order. */
  locked: CryptXmlError[];
}

/** Decrypts every node, and those within them. If `partial`, nodes for other keys stay as they are. */
export async function reveal(
  source: Source,
  settings: Settings,
  partial: boolean = false,
): Promise<Revealed> {
  const opener = new Opener(settings);
  const locked: CryptXmlError[] = [];

  async function decryptAll(document: XmlDocument): Promise<Edit[]> {
    const edits = [];
    for (const node of encryptedNodes(document)) {
      try {
        const { text, fragment } = (await opener.openMarkup(node)).content;
        const inner = fragment ? await decryptAll(fragment) : [];
        const plain = fragment ? splice(fragment.text, inner, innerRange(fragment.root)) : text;
        edits.push(replace(node, source.fit(plain)));
      } catch (error) {
        if (!partial || !hasCode(error, 'NO_MATCHING_KEY')) throw error;
        locked.push(error);
      }
    }
    return edits;
  }

  const edits = await decryptAll(source.document);
  return { text: splice(source.document.text, edits), secrets: rangesAfter(edits), locked };
}

/** The plaintext of the document's one `EncryptedData`, or of the one that `xpath` picks. */
export async function decryptBytes(
  document: XmlDocument,
  settings: Settings,
  xpath?: string,
): Promise<Buffer> {
  const nodes =
    xpath === undefined ? encryptedNodes(document) : await pick(document, xpath, settings);
  if (nodes.length === 1) return (await new Opener(settings).openBytes(nodes[0]!)).content;
  if (xpath !== undefined)
    throw nodes.length === 0 ? noMatch(xpath) : ambiguous(xpath, nodes.length);
  throw nodes.length === 0
    ? new CryptXmlError('NO_MATCH', 'the document holds no EncryptedData')
    : new CryptXmlError(
        'AMBIGUOUS_MATCH',
        `the document holds ${nodes.length} EncryptedData elements; choose one with xpath`,
      );
}

async function pick(
  document: XmlDocument,
  xpath: string,
  settings: Settings,
): Promise<XmlElement[]> {
  dropUnsigned(document, settings.trustedKeys.length > 0);
  const matches = (await createXPathView(document, isMachinery)).evaluate(
    xpath,
    settings.namespaces,
  );
  if (typeof matches === 'string') return [];
  const nodes = matches.flatMap(({ element }) => [element, ...element.children]);
  return [...new Set(nodes)].filter(isEncryptedData) as XmlElement[];
}
