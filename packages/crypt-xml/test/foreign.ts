import { createCipheriv, randomBytes } from 'node:crypto';

// Builds documents as other writers do, with none of the package's own code.

export const XENC = 'http://www.w3.org/2001/04/xmlenc#';
export const XENC11 = 'http://www.w3.org/2009/xmlenc11#';
export const DSIG = 'http://www.w3.org/2000/09/xmldsig#';
export const MORE = 'http://www.w3.org/2001/04/xmldsig-more#';

export const method = (uri, inner = '') =>
  `<EncryptionMethod Algorithm="${uri}">${inner}</EncryptionMethod>`;
export const keyInfo = (inner) => `<ds:KeyInfo>${inner}</ds:KeyInfo>`;
export const keyName = (name) => `<ds:KeyName>${name}</ds:KeyName>`;
export const cipherData = (bytes) =>
  `<CipherData><CipherValue>${bytes.toString('base64')}</CipherValue></CipherData>`;

export const encryptedData = (inner, attributes = `Type="${XENC}Content"`) =>
  `<EncryptedData xmlns="${XENC}" xmlns:ds="${DSIG}" ${attributes}>${inner}</EncryptedData>`;

export const encryptedKey = (inner, attributes = '') =>
  `<EncryptedKey xmlns="${XENC}" xmlns:ds="${DSIG}" ${attributes}>${inner}</EncryptedKey>`;

export function gcm(key, plaintext) {
  const iv = randomBytes(12);
  const cipher = createCipheriv('aes-128-gcm', key, iv);
  return Buffer.concat([iv, cipher.update(plaintext), cipher.final(), cipher.getAuthTag()]);
}

export function cbc(name, key, plaintext) {
  const iv = Buffer.alloc(name.startsWith('des') ? 8 : 16, 1);
  const cipher = createCipheriv(name, key, iv);
  return Buffer.concat([iv, cipher.update(plaintext), cipher.final()]);
}

export function wrap(wrappingKey, key) {
  const cipher = createCipheriv(
    `id-aes${wrappingKey.length * 8}-wrap`,
    wrappingKey,
    Buffer.alloc(8, 0xa6),
  );
  return Buffer.concat([cipher.update(key), cipher.final()]);
}

/** A node in AES-128-GCM whose `KeyInfo` holds `route`. */
export const gcmNode = (key, plaintext, route = '', attributes?) =>
  encryptedData(
    method(`${XENC11}aes128-gcm`) + (route && keyInfo(route)) + cipherData(gcm(key, plaintext)),
    attributes,
  );
