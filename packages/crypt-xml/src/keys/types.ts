import type { KeyObject, X509Certificate } from 'node:crypto';

/** PEM or JWK text, DER, or the bytes of a file that holds one of them. */
export type KeyMaterial = string | Uint8Array | KeyObject;

export interface PublicKeyInput {
  name?: string;
  /** A public key or an X.509 certificate. */
  publicKey: KeyMaterial | X509Certificate;
}

export interface PrivateKeyInput {
  name?: string;
  privateKey: KeyMaterial;
  /** Unlocks an encrypted private key. */
  passphrase?: string | Uint8Array;
  /** The key's public half or certificate. It is derived when left out. */
  publicKey?: KeyMaterial | X509Certificate;
}

export type KeyPairInput = PublicKeyInput | PrivateKeyInput;

export interface SecretKeyInput {
  name?: string;
  /** 16, 24 or 32 random bytes. */
  secret: Uint8Array | KeyObject;
}

export interface PassphraseInput {
  name?: string;
  passphrase: string | Uint8Array;
}

export interface KeyProviderContext {
  /** The `Algorithm` of the wrapped key. */
  algorithm: string;
  signal?: AbortSignal;
}

/** Wraps and unwraps data keys elsewhere, as a KMS does. One of the two methods is enough. */
export interface KeyProvider {
  /** Stored beside each wrapped key, to find the provider again. */
  name: string;
  /** The URI to record as the wrapping algorithm, where it is one that other readers know. */
  algorithm?: string;
  wrap?(dataKey: Uint8Array, context: KeyProviderContext): Promise<Uint8Array> | Uint8Array;
  unwrap?(wrapped: Uint8Array, context: KeyProviderContext): Promise<Uint8Array> | Uint8Array;
}

export type CryptXmlKey = KeyPairInput | SecretKeyInput | PassphraseInput | KeyProvider;
