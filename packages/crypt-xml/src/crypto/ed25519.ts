import { createHash, createPrivateKey, createPublicKey, type KeyObject } from 'node:crypto';
import { invalidKey } from '../support/error';

// An Ed25519 key only signs. To encrypt, it is mapped to the equivalent X25519 key (RFC 7748, 4.1).

/** The DER of a PKCS #8 key on each curve, up to its 32 bytes. */
const PKCS8_PREFIXES = {
  x25519: '302e020100300506032b656e04220420',
  ed25519: '302e020100300506032b657004220420',
};

export function privateKeyFromBytes(curve: keyof typeof PKCS8_PREFIXES, bytes: Buffer): KeyObject {
  const key = Buffer.concat([Buffer.from(PKCS8_PREFIXES[curve], 'hex'), bytes.subarray(0, 32)]);
  return createPrivateKey({ key, format: 'der', type: 'pkcs8' });
}

export function toX25519PrivateKey(ed25519Key: KeyObject): KeyObject {
  const seed = Buffer.from(ed25519Key.export({ format: 'jwk' }).d ?? '', 'base64url');
  return privateKeyFromBytes('x25519', createHash('sha512').update(seed).digest());
}

export async function toX25519PublicKey(ed25519Key: KeyObject): Promise<KeyObject> {
  const { ed25519 } = await import('@noble/curves/ed25519');
  const bytes = Buffer.from(ed25519Key.export({ format: 'jwk' }).x ?? '', 'base64url');
  try {
    // A point of small order would give everybody the same shared secret.
    if (ed25519.Point.fromHex(bytes.toString('hex')).isSmallOrder()) throw new RangeError();
    const x = Buffer.from(ed25519.utils.toMontgomery(bytes)).toString('base64url');
    return createPublicKey({ key: { kty: 'OKP', crv: 'X25519', x }, format: 'jwk' });
  } catch {
    throw invalidKey('is not a valid Ed25519 public key');
  }
}
