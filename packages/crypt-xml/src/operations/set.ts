import { CryptXmlError, hasCode } from '../error';
import type { Settings } from '../options/settings';
import { parseDocument } from '../xml/parse';
import { errorAt } from '../xml/place';
import { escapeText, isXmlText } from '../xml/serialize';
import type { Source } from '../xml/source';
import { insert, replaceContent, splice, type Edit } from '../xml/splice';
import {
  attribute,
  childElements,
  isElement,
  lineage,
  sourceOf,
  type XmlDocument,
  type XmlElement,
} from '../xml/tree';
import { createXPathView } from '../xml/xpath';
import { encryptedNodes, isEncryptedData, TYPE_ELEMENT } from '../xmlenc/elements';
import { Opener } from '../xmlenc/opener';
import { Resealer } from '../xmlenc/resealer';
import { seal, Sealer } from '../xmlenc/sealer';
import { EditSession } from './edit';
import { labelsFor, requireRecipients, warnOfOthers } from './encrypt';
import { markOf } from './marks';
import { ambiguous, contentOf, isMachinery, noMatch, notElements, sealedContent } from './targets';

/** An element to fill, or the parent in which to create one with that name. */
interface Slot {
  element: XmlElement;
  create?: string;
  /** The parent has encrypted children, one of which may be the very element that is asked for. */
  mayExist?: boolean;
}

const LAST_STEP = /^(.*[^/])\/([\p{L}_][\p{L}\p{N}_.-]*)$/u;

/** The document with `value` as the encrypted text of the element at `xpath`. */
export async function setValue(
  source: Source,
  xpath: string,
  value: string,
  settings: Settings,
): Promise<string> {
  requireRecipients(settings);
  if (!isXmlText(value)) {
    const problem = 'the value has a character that XML cannot hold; encode it, as in base64';
    throw new CryptXmlError('INVALID_ARGUMENT', problem);
  }
  const { document } = source;
  const slot = await findSlot(document, xpath, settings);
  if (!slot && encryptedNodes(document).length === 0) throw noMatch(xpath);
  if (!slot || slot.mayExist) {
    try {
      return await setInDraft(await EditSession.open(source, settings), xpath, value, settings);
    } catch (error) {
      if (!slot || !hasCode(error, 'NO_MATCHING_KEY')) throw error;
    }
  }
  return splice(document.text, [await fillSealed(slot, value, settings)]);
}

/** For an element that may be inside a secret, which then has to be opened. */
async function setInDraft(
  session: EditSession,
  xpath: string,
  value: string,
  settings: Settings,
): Promise<string> {
  const { document, lock } = session.draft;
  const inner = await findSlot(document, xpath, settings);
  if (!inner) throw lock ?? noMatch(xpath);
  const isInSecret = lineage(inner.element).some((one) => (markOf(one) ?? 'none') !== 'none');
  const edit = isInSecret
    ? fill(inner, escapeText(value))
    : await fillSealed(inner, value, settings);
  return session.close(parseDocument(splice(document.text, [edit]), settings));
}

async function findSlot(
  document: XmlDocument,
  xpath: string,
  settings: Settings,
): Promise<Slot | null> {
  const view = await createXPathView(document, isMachinery);
  const find = (expression: string): XmlElement | undefined => {
    const matches = view.evaluate(expression, settings.namespaces);
    if (typeof matches === 'string' || matches.some(({ value }) => value !== undefined)) {
      throw notElements(expression);
    }
    if (matches.length > 1) throw ambiguous(expression, matches.length);
    return matches.map(({ element }) => element).find((element) => !isMachinery(element));
  };

  const element = find(xpath);
  if (element) {
    if (sealedContent(element).length === 1 || !contentOf(element).nodes.some(isElement))
      return { element };
    throw errorAt(element, 'INVALID_ARGUMENT', 'holds elements, which a value would overwrite');
  }
  const [, parentPath, create] = LAST_STEP.exec(xpath) ?? [];
  const parent = parentPath === undefined ? undefined : find(parentPath);
  const hidden = childElements(parent).filter(isEncryptedData);
  if (!parent || hidden.some((node) => attribute(node, 'Type') !== TYPE_ELEMENT)) return null;
  return { element: parent, create, mayExist: hidden.length > 0 };
}

async function fillSealed(slot: Slot, value: string, settings: Settings): Promise<Edit> {
  const sealed = await sealFor(slot, escapeText(value), settings);
  return fill(slot, value === '' ? '' : sealed, ' encrypt="true"');
}

/** A secret that is replaced keeps its recipients, and a new one is for the settings' keys. */
async function sealFor(
  { element, create }: Slot,
  text: string,
  settings: Settings,
): Promise<string> {
  const sealer = new Sealer(settings, element.document);
  const [node] = create ? [] : sealedContent(element);
  if (!node) {
    warnOfOthers(element.document, settings);
    return seal(await sealer.envelopeFor(settings.keys), text, labelsFor('content'));
  }
  const opener = new Opener(settings);
  const opened = await opener.openMarkup(node).catch((error: unknown) => {
    if (hasCode(error, 'NO_MATCHING_KEY')) return null;
    throw error;
  });
  if (opened?.content.fragment?.root.children.some(isElement)) {
    throw errorAt(node, 'INVALID_ARGUMENT', 'holds elements, which a value would overwrite');
  }
  const envelope = await new Resealer(settings, opener, sealer).envelopeLike(node, opened);
  return seal(envelope, text, labelsFor('content'));
}

function fill({ element, create }: Slot, content: string, mark: string = ''): Edit {
  const { nodes, range } = contentOf(element);
  if (!create) return replaceContent(element, range, content);
  const name = element.prefix ? `${element.prefix}:${create}` : create;
  const created = `<${name}${mark}>${content}</${name}>`;
  const last = nodes.findLast(isElement);
  if (!last) return replaceContent(element, { start: range.end, end: range.end }, created);
  const before = sourceOf(element, { start: range.start, end: last.start });
  const indent = /\r?\n[ \t]*$/.exec(before)?.[0] ?? '';
  return insert(last.end, indent + created);
}
