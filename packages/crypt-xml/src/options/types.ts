import type { Logger } from '@zf/core';
import type { CryptXmlKey, KeyPairInput } from '../keys/types';
import type { Limits } from './limits';

export type EncryptionMethod = 'aes-128-gcm' | 'aes-192-gcm' | 'aes-256-gcm';
export type OaepHash = 'sha1' | 'sha256' | 'sha384' | 'sha512';

export interface CryptXmlOptions extends Partial<Limits> {
  /** The cipher for new secrets. Required to encrypt. */
  method?: EncryptionMethod;
  /** New secrets are encrypted for all of these, and any one of them may decrypt. */
  keys?: readonly CryptXmlKey[];
  /** Makes every call that reads secrets require a signature by one of these keys. */
  trustedKeys?: readonly KeyPairInput[];
  /** The RSA-OAEP hash. Defaults to `sha256`; older readers know only `sha1`. */
  oaepHash?: OaepHash;
  /** PBKDF2 iterations when encrypting for a passphrase. Defaults to 600,000. */
  iterations?: number;
  /** Reads CBC, Triple DES and RSA-1_5, and accepts RSA keys under 2,048 bits. */
  allowLegacy?: boolean;
  /** Is warned of what may be a mistake, such as a signature that a change has outdated. */
  logger?: Logger;
}

export interface CallOptions {
  signal?: AbortSignal;
}

export interface XPathOptions extends CallOptions {
  /** Prefixes for the XPath, beyond those that the document declares. */
  namespaces?: Readonly<Record<string, string>>;
}

export interface SelectOptions extends XPathOptions {
  /** Elements to treat as if they had `encrypt="true"`. */
  xpath?: string | readonly string[];
}

export interface DecryptOptions extends CallOptions {
  /** Leaves the nodes that are for other keys encrypted, rather than failing. */
  partial?: boolean;
}

export interface EncryptDataOptions extends CallOptions {
  mimeType?: string;
}

export interface DecryptDataOptions extends XPathOptions {
  /** The `EncryptedData` element or its parent, where the document has several. */
  xpath?: string;
}

export interface EditOptions extends CallOptions {
  /** Whom to encrypt new secrets for. By default, those whom the document's secrets are for. */
  recipients?: readonly CryptXmlKey[];
}

export interface RotateOptions extends CallOptions {
  add?: readonly CryptXmlKey[];
  /** Names or fingerprints, as `check` lists them. */
  remove?: readonly string[];
}

/** A document as text, or as the bytes of a file. */
export type XmlInput = string | Uint8Array;

/** Text for text, and bytes for bytes. */
export type XmlOutput<Input extends XmlInput> = Input extends string ? string : Buffer;

declare module '@zf/core' {
  interface ComponentOptions {
    'crypt-xml': CryptXmlOptions;
  }
}
