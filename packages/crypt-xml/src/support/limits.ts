import { CryptXmlError } from './error';

/** Bounds on the work that a document can ask for. */
export interface Limits {
  /** The size of a document, and of all that is decrypted from it. Defaults to 256 MiB. */
  maxDocumentBytes: number;
  /** Elements, attributes and other nodes in a document. Defaults to 4,000,000. */
  maxNodes: number;
  /** Nesting of elements, of entities, and of encryption within encryption. Defaults to 256. */
  maxDepth: number;
  /** The text that a document's entities expand to, in all. Defaults to 8 MiB. */
  maxExpansionBytes: number;
  /** Recipients of one node. Defaults to 256. */
  maxRecipients: number;
  /** Distinct wrapped, derived or agreed keys tried in one call. Defaults to 5,000. */
  maxKeys: number;
  /** PBKDF2 iterations that a document may ask for in one call, in all. Defaults to 10,000,000. */
  maxIterations: number;
  /** Milliseconds for the XPath filters that a document itself holds, in all. Defaults to 10,000. */
  filterTimeout: number;
}

export const DEFAULT_LIMITS: Limits = {
  maxDocumentBytes: 256 * 2 ** 20,
  maxNodes: 4_000_000,
  maxDepth: 256,
  maxExpansionBytes: 8 * 2 ** 20,
  maxRecipients: 256,
  maxKeys: 5000,
  maxIterations: 10_000_000,
  filterTimeout: 10_000,
};

const UNITS = {
  maxDocumentBytes: 'bytes',
  maxNodes: 'nodes',
  maxDepth: 'levels of nesting',
  maxExpansionBytes: 'bytes of expanded entities',
  maxRecipients: 'recipients',
  maxKeys: 'distinct keys',
  maxIterations: 'PBKDF2 iterations',
};

/** Throws when `actual` is over a limit. The message lacks a subject, which the caller adds. */
export function enforce(limits: Limits, option: keyof typeof UNITS, actual: number): void {
  const limit = limits[option];
  if (actual <= limit) return;
  throw new CryptXmlError(
    'LIMIT_EXCEEDED',
    `reaches ${actual} ${UNITS[option]}; ${option} is ${limit}`,
    { option, limit, actual },
  );
}
