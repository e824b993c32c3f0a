import { createPrivateKey, createPublicKey } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { CryptXml } from '../src';

export const samplePath = (name) =>
  fileURLToPath(new URL(`../samples/v1/${name}`, import.meta.url));
export const sample = (name) => readFileSync(samplePath(name));

function person(name, file) {
  const privateKey = createPrivateKey(sample(`keys/${file}.key`));
  return { own: { name, privateKey }, pub: { name, publicKey: createPublicKey(privateKey) } };
}

export const alice = person('alice', 'test-rsa');
export const bob = person('bob', 'test-ec');
export const carol = person('carol', 'test-other');
export const shared = { secret: Buffer.from(sample('keys/test-aes.key').toString(), 'base64') };

export const using = (keys, options = {}) =>
  new CryptXml({ method: 'aes-256-gcm', iterations: 1000, keys: [keys].flat(), ...options });

/** A logger that collects its warnings. */
export function recordingLogger() {
  const warnings: string[] = [];
  const logger = { debug() {}, info() {}, error() {}, warn: (text) => void warnings.push(text) };
  return { logger, warnings };
}

export const nodesOf = (xml) => xml.match(/<EncryptedData .*?<\/EncryptedData>/g) ?? [];

export async function recipientNames(xml) {
  const { encrypted } = await new CryptXml().check(xml);
  return encrypted.map(({ recipients }) => recipients.map(({ name, type }) => name ?? type).join());
}

export const failure = (promise) =>
  promise.then(
    () => Promise.reject(new Error('it did not fail')),
    (error) => error,
  );
