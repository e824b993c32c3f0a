import { SYMMETRIC } from '../crypto/algorithms';
import type { Settings } from '../options/settings';
import { locate, placeOf, type Place } from '../xml/place';
import { child, isBlank, type XmlDocument, type XmlElement } from '../xml/tree';
import {
  bytesOf,
  encryptedNodes,
  isSignature,
  malformed,
  methodOf,
  required,
} from '../xmlenc/elements';
import { recipientsOf, type Recipient } from '../xmlenc/recipients';
import { findTargets, selectElements } from './targets';

export interface EncryptedNode extends Place {
  /** The URI of its cipher. */
  algorithm: string;
  recipients: Recipient[];
}

export interface CheckReport {
  /** The secrets that `encrypt` would encrypt. A document that is safe to commit has none. */
  clear: Place[];
  encrypted: EncryptedNode[];
  /** Whether the document carries a signature. Only `verify` says whether that holds. */
  signed: boolean;
  warnings: string[];
}

const SHORTEST_GCM = 28;

export async function checkDocument(
  document: XmlDocument,
  settings: Settings,
  xpath?: string | readonly string[],
): Promise<CheckReport> {
  const warnings: string[] = [];
  const warn = (message: string): void => void warnings.push(message);
  const targets = findTargets(
    document,
    warn,
    await selectElements(document, xpath, settings, warn),
  );
  return {
    clear: targets.map(({ element }) => placeOf(element)),
    encrypted: encryptedNodes(document).map((node) => inspect(node, settings)),
    signed: document.root.children.some(isSignature),
    warnings,
  };
}

function inspect(node: XmlElement, settings: Settings): EncryptedNode {
  try {
    const algorithm = methodOf(node);
    requireCiphertext(node, algorithm);
    const recipients = recipientsOf(node, settings).map(({ recipient }) => recipient);
    return { ...placeOf(node), algorithm, recipients };
  } catch (error) {
    throw locate(node, error);
  }
}

// A new password typed into the encrypted node must not pass for ciphertext.
function requireCiphertext(node: XmlElement, algorithm: string): void {
  if (node.children.some((inner) => typeof inner === 'string' && !isBlank(inner))) {
    throw malformed('has stray text in its EncryptedData');
  }
  const cipherData = required(node, 'CipherData');
  if (child(cipherData, 'CipherReference')) return;
  const { length } = bytesOf(required(cipherData, 'CipherValue'));
  if (length < (SYMMETRIC.get(algorithm)?.mode === 'gcm' ? SHORTEST_GCM : 16)) {
    throw malformed('has a CipherValue that is too short to be ciphertext');
  }
}
