import {
  createDecipheriv,
  createHash,
  createPrivateKey,
  createPublicKey,
  privateDecrypt,
  type KeyObject,
} from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { promisify } from 'node:util';
import { CryptXml } from '@zf/crypt-xml';
import type { Contender } from '../harness/measure';

/** Files that the benchmark has prepared. */
export interface Input {
  keyFile: string;
  plainFile: string;
  sealedFile: string;
}

interface XmlEncryption {
  decrypt(
    xml: string,
    options: { key: KeyObject },
    done: (error: Error | null, text: string) => void,
  ): void;
}

const NODE = /<EncryptedData .*?<\/EncryptedData>/g;
const CIPHER_VALUE = /(?<=<CipherValue>)[^<]+/g;

const digest = (text: string): string => createHash('sha256').update(text).digest('hex');

function load(input: Input): { privateKey: KeyObject; sealed: string } {
  const privateKey = createPrivateKey(readFileSync(input.keyFile));
  return { privateKey, sealed: readFileSync(input.sealedFile, 'utf8') };
}

export const decrypt: Contender<Input> = (input) => {
  const { privateKey, sealed } = load(input);
  return async () => digest(await new CryptXml({ keys: [{ privateKey }] }).decrypt(sealed));
};

export const encrypt: Contender<Input> = (input) => {
  const publicKey = createPublicKey(readFileSync(input.keyFile));
  const plain = readFileSync(input.plainFile, 'utf8');
  return async () => {
    const crypt = new CryptXml({ method: 'aes-256-gcm', keys: [{ publicKey }] });
    return Buffer.byteLength(await crypt.encrypt(plain));
  };
};

/** It takes one node at a time, so it is handed each node's text, cut out at no cost. */
export const xmlEncryption: Contender<Input> = (input) => {
  const { privateKey, sealed } = load(input);
  const library = createRequire(import.meta.url)('xml-encryption') as XmlEncryption;
  const decryptNode = promisify(library.decrypt);
  const [nodes, gaps] = [sealed.match(NODE)!, sealed.split(NODE)];
  return async () => {
    let plain = gaps[0]!;
    for (const [index, node] of nodes.entries()) {
      plain += (await decryptNode(node, { key: privateKey })) + gaps[index + 1]!;
    }
    return digest(plain);
  };
};

/** The floor: one RSA operation and one AES-GCM for each secret, with no XML read at all. */
export const bareCrypto: Contender<Input> = (input) => {
  const { privateKey, sealed } = load(input);
  const gaps = sealed.split(NODE);
  const values = sealed.match(CIPHER_VALUE)!.map((value) => Buffer.from(value, 'base64'));
  const secrets = values.filter((_, index) => index % 2 === 1);
  return () => {
    const key = privateDecrypt({ key: privateKey, oaepHash: 'sha256' }, values[0]!);
    const plain = secrets.map((data, index) => {
      const gcm = createDecipheriv('aes-256-gcm', key, data.subarray(0, 12));
      gcm.setAuthTag(data.subarray(-16));
      return (
        gcm.update(data.subarray(12, -16)).toString() + gcm.final().toString() + gaps[index + 1]
      );
    });
    return digest(gaps[0] + plain.join(''));
  };
};
