import type { Settings } from '../options/settings';
import { contentOf, encryptedContent, isElementNode, protectedSectionOf } from '../secrets/content';
import { markOf } from '../secrets/marks';
import { restoreAttributes } from '../secrets/replace';
import { findTargets, type Target } from '../secrets/targets';
import { hasCode, type CryptXmlError } from '../support/error';
import { groupBy } from '../support/group-by';
import { appendAttribute } from '../xml/attributes';
import type { Source } from '../xml/source';
import { replace, sortEdits, splice, type Edit } from '../xml/splice';
import { isBlank, isElement, sourceOf, type XmlDocument, type XmlElement } from '../xml/tree';
import { attributeRecordOf, isAttributeNode } from '../xmlenc/attribute-node';
import type { Decrypted, Decryptor } from '../xmlenc/decryptor';
import { encryptedNodes, isEncryptedData } from '../xmlenc/elements';
import { holdsXml, type Markup } from '../xmlenc/plaintext';
import { listRecipients, recipientSetId } from '../xmlenc/recipients';
import { takeIds } from './ids';
import { addTemporaryMark, type TemporaryMark } from './temporary-marks';

/** A node that the draft shows as plaintext. */
interface ShownNode {
  /** The id of its element in the draft, which the secrets of one element share. */
  id: string;
  node: XmlElement;
  decrypted: Decrypted<Markup>;
}

/** A secret as it was when the draft was opened. */
export interface DraftSecret extends ShownNode {
  /** Its place in the draft. */
  target: Target;
  /** What stood in the document where the draft has the plaintext. */
  ciphertext: string;
  /** Equal for secrets that have the same recipients. */
  recipientSet: string;
  temporaryMark?: TemporaryMark;
}

/** A document decrypted for editing. Nodes that no key at hand decrypts stay as they are. */
export interface Draft {
  /** The draft with an id on the element of each secret. */
  text: string;
  /** The draft without ids. */
  document: XmlDocument;
  secrets: DraftSecret[];
  /** Why the first node that stays encrypted does so. */
  lock?: CryptXmlError;
}

export interface DraftContext {
  settings: Settings;
  decryptor: Decryptor;
  idName: string;
  /** The ids given so far, by ciphertext, so that both sides of a conflict agree on them. */
  ids: Map<string, string>;
}

export async function openDraft(source: Source, context: DraftContext): Promise<Draft> {
  const shown: ShownNode[] = [];
  const locks: CryptXmlError[] = [];
  const copies = new Map<string, number>();
  for (const nodes of groupBy(
    encryptedNodes(source.document).filter(holdsXml),
    holderOf,
  ).values()) {
    // Ids do not depend on the keys at hand, so that an unsaved draft can be resumed with others.
    const ciphertext = nodes.map((node) => sourceOf(node)).join('');
    copies.set(ciphertext, (copies.get(ciphertext) ?? 0) + 1);
    const identity = `${copies.get(ciphertext)}${ciphertext}`;
    const id = context.ids.get(identity) ?? String(context.ids.size + 1);
    context.ids.set(identity, id);
    for (const node of nodes) {
      try {
        const decrypted = await context.decryptor.decryptMarkup(node);
        if (canShow(node, decrypted.content)) shown.push({ id, node, decrypted });
      } catch (error) {
        if (!hasCode(error, 'NO_MATCHING_KEY')) throw error;
        locks.push(error);
      }
    }
  }
  if (shown.length === 0 && locks[0]) throw locks[0];
  return { ...compose(source, shown, context), lock: locks[0] };
}

/** The element whose attribute or content a node is, or the node itself if it is a whole element. */
function holderOf(node: XmlElement): XmlElement {
  const { parent } = node;
  return !parent || (isElementNode(node) && markOf(parent)?.scope !== 'content') ? node : parent;
}

function elementIn({ fragment }: Markup): XmlElement | undefined {
  return fragment?.root.children.find(isElement);
}

/** False where no mark could stand for the node, which is then left as ciphertext. */
function canShow(node: XmlElement, markup: Markup): boolean {
  if (isAttributeNode(node)) return true;
  const holder = holderOf(node);
  const allows = (element: XmlElement, scope: string): boolean => {
    const mark = markOf(element);
    return !mark?.isOptOut && (mark?.scope ?? scope) === scope;
  };
  const { fragment } = markup;
  if (holder !== node) {
    const isEncryptedTwice = fragment && encryptedContent(fragment.root).length > 0;
    return encryptedContent(holder).length === 1 && !isEncryptedTwice && allows(holder, 'content');
  }
  const element = elementIn(markup);
  const isAlone = fragment?.root.children.every((one) => one === element || isBlank(one));
  return Boolean(element && isAlone && !isEncryptedData(element) && allows(element, 'element'));
}

/**
 * Only a node whose plaintext is a secret of its own in the draft is shown. One inside another mark
 * would be encrypted again for that one's recipients, or not at all, so it stays as ciphertext.
 */
function compose(source: Source, shown: ShownNode[], context: DraftContext): Draft {
  const { settings, idName } = context;
  const marks = new Map<string, TemporaryMark>();
  const edits = [...groupBy(shown, ({ node }) => holderOf(node))].flatMap(([holder, nodes]) =>
    show(source, holder, nodes, idName, marks),
  );
  const text = splice(source.document.text, sortEdits(edits));
  const { document, ids } = takeIds(text, idName, settings);
  const targets = new Map(
    findTargets(document).map((one) => [`${ids.get(one.element)} ${one.attribute ?? ''}`, one]),
  );

  const secrets = shown.flatMap((one): DraftSecret[] => {
    const { id, node } = one;
    const target = targets.get(
      `${id} ${isAttributeNode(node) ? attributeRecordOf(node).name : ''}`,
    );
    if (!target || (target.scope === 'element') !== (holderOf(node) === node)) return [];
    const range = target.scope === 'content' ? contentOf(holderOf(node)).range : node;
    const recipientSet = recipientSetId(listRecipients(node, settings));
    return [
      {
        ...one,
        target,
        ciphertext: sourceOf(node, range),
        recipientSet,
        temporaryMark: marks.get(id),
      },
    ];
  });
  return secrets.length < shown.length
    ? compose(source, secrets, context)
    : { text, document, secrets };
}

/** The edits that put the plaintext of one element's nodes into the draft, with a mark and an id. */
function show(
  source: Source,
  holder: XmlElement,
  shown: ShownNode[],
  idName: string,
  marks: Map<string, TemporaryMark>,
): Edit[] {
  const attributes = shown.filter(({ node }) => isAttributeNode(node));
  const body = shown.find(({ node }) => !isAttributeNode(node));
  const { id = '' } = shown[0] ?? {};
  function identify(element: XmlElement, scope: 'content' | 'element' | null): Edit[] {
    const names = attributes.map(({ node }) => attributeRecordOf(node).name);
    const added = addTemporaryMark(element, { scope, attributes: names });
    if (added) marks.set(id, added.mark);
    return [...(added ? [added.edit] : []), appendAttribute(element, idName, id)];
  }

  const whole = body?.node === holder && elementIn(body.decrypted.content);
  if (whole) {
    const text = splice(whole.document.text, identify(whole, 'element'), whole);
    return [
      replace(protectedSectionOf(holder, body.decrypted.content) ?? holder, source.fit(text)),
    ];
  }
  const plaintexts = new Map(
    attributes.map(({ node, decrypted }) => [node, source.fit(decrypted.content.text)]),
  );
  const { values, removals } = restoreAttributes(holder, plaintexts);
  const content = body ? [replace(body.node, source.fit(body.decrypted.content.text))] : [];
  return [...identify(holder, body ? 'content' : null), ...values, ...removals, ...content];
}
