import type { JsonWebKey } from 'node:crypto';

const JWK_FIELDS = {
  Modulus: 'n',
  Exponent: 'e',
  D: 'd',
  P: 'p',
  Q: 'q',
  DP: 'dp',
  DQ: 'dq',
  InverseQ: 'qi',
};

/** Reads the `RSAKeyValue` XML that .NET exports, public or private. Null for any other text. */
export function rsaKeyValueToJwk(text: string): JsonWebKey | null {
  if (!/<(\w+:)?RSAKeyValue[\s>]/.test(text)) return null;
  const jwk: JsonWebKey = { kty: 'RSA' };
  for (const [element, field] of Object.entries(JWK_FIELDS)) {
    const value = new RegExp(`<(?:\\w+:)?${element}>([^<]*)<`).exec(text)?.[1];
    if (value)
      jwk[field] = Buffer.from(value.replace(/&#\w+;/g, ''), 'base64').toString('base64url');
  }
  return jwk;
}
