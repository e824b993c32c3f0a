import type { Key } from '../keys/import';
import type { Settings } from '../options/settings';
import type { XmlInput } from '../options/types';
import { errorAt } from '../xml/place';
import { readSource, type Source } from '../xml/source';
import { replace, splice, type Edit } from '../xml/splice';
import type { XmlDocument, XmlElement } from '../xml/tree';
import { encryptedNodes } from '../xmlenc/elements';
import { Opener } from '../xmlenc/opener';
import { audienceOf } from '../xmlenc/recipients';
import { labelsIn, Resealer } from '../xmlenc/resealer';
import { seal, Sealer, type Envelope } from '../xmlenc/sealer';
import { readTrusted, warnIfSigned, writeSealed } from './call';
import { openDraft, returnMark, type Draft, type DraftSecret } from './draft';
import { labelsFor, warnerOf } from './encrypt';
import { lapsedSecrets, pairSecrets, plaintextOf } from './pairing';
import { findTargets, type Target } from './targets';

export interface Editing {
  /** The decrypted document, in the form of the original. */
  draft: string | Buffer;
  /** Encrypts an edited draft. After a failure, it may be given a mended one. */
  finish(edited: XmlInput): Promise<string | Buffer>;
}

export async function beginEditing(
  xml: XmlInput,
  settings: Settings,
  recipients: Key[],
): Promise<Editing> {
  const source = await readTrusted(xml, settings);
  const session = await EditSession.open(source, settings);
  return {
    draft: source.write(session.draft.document.text),
    async finish(draft) {
      const edited = readSource(draft, settings);
      const text = await session.close(edited.document, recipients);
      warnIfSigned(source, text, settings);
      return writeSealed(edited, text, settings);
    },
  };
}

/** One edit of a document: its draft goes out, and the edited draft is encrypted again. */
export class EditSession {
  readonly draft: Draft;
  readonly #original: XmlDocument;
  readonly #settings: Settings;
  readonly #sealer: Sealer;
  readonly #resealer: Resealer;

  private constructor(original: XmlDocument, draft: Draft, settings: Settings, opener: Opener) {
    this.#original = original;
    this.draft = draft;
    this.#settings = settings;
    this.#sealer = new Sealer(settings, original);
    this.#resealer = new Resealer(settings, opener, this.#sealer);
  }

  static async open(source: Source, settings: Settings): Promise<EditSession> {
    const opener = new Opener(settings);
    return new EditSession(
      source.document,
      await openDraft(source, settings, opener),
      settings,
      opener,
    );
  }

  /** Unchanged secrets keep their ciphertext, changed ones their recipients; new ones get `recipients`. */
  async close(edited: XmlDocument, recipients: Key[] = []): Promise<string> {
    const lapsed = lapsedSecrets(this.draft, edited);
    const targets = findTargets(edited, warnerOf(this.#settings), lapsed);
    const pairs = pairSecrets(this.draft, targets, this.#settings);
    const edits: Edit[] = [];
    let forNew: Envelope | undefined;
    for (const target of targets) {
      const old = pairs.get(target);
      if (old) {
        if (target.scope === 'content') edits.push(...returnMark(target.element, old.lentMark));
        edits.push(replace(target.range, await this.#reseal(target, old)));
      } else {
        forNew ??= await this.#envelopeForNew(target.element, recipients);
        edits.push(
          replace(target.range, seal(forNew, plaintextOf(target), labelsFor(target.scope))),
        );
      }
    }
    return splice(edited.text, edits);
  }

  async #reseal(target: Target, old: DraftSecret): Promise<string> {
    if (plaintextOf(target) === plaintextOf(old.target)) return old.sealed;
    const { element, scope, range } = target;
    const unmark = scope === 'element' ? returnMark(element, old.lentMark) : [];
    const { attributes, properties } = labelsIn(old.node);
    return seal(
      await this.#resealer.envelopeLike(old.node, old.opened),
      splice(element.document.text, unmark, range),
      { attributes: { ...attributes, ...labelsFor(scope).attributes }, properties },
    );
  }

  async #envelopeForNew(element: XmlElement, recipients: Key[]): Promise<Envelope> {
    if (recipients.length > 0) return this.#sealer.envelopeFor(recipients);
    const settings = this.#settings;
    const audiences = new Set(
      encryptedNodes(this.#original).map((node) => audienceOf(node, settings)),
    );
    if (audiences.size === 0 && settings.keys.length > 0)
      return this.#sealer.envelopeFor(settings.keys);
    const { secrets } = this.draft;
    if (audiences.size === 1 && (await this.#resealer.agree(secrets))) {
      return this.#resealer.envelopeLike(secrets[0]!.node, secrets[0]!.opened);
    }
    throw errorAt(
      element,
      'MISSING_RECIPIENT',
      'is a new secret, and the others do not show whom it is for; name its recipients',
    );
  }
}
