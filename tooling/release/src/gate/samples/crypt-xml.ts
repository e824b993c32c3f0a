import { deepStrictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { CryptXml, type CryptXmlKey } from '@zf/crypt-xml';

/** Decrypts each sample of format 1 with each of its keys. */
export async function open(folder: string): Promise<void> {
  const read = (name: string): Buffer => readFileSync(path.join(folder, name));
  const decrypt = async (name: string, key: CryptXmlKey): Promise<Buffer> =>
    new CryptXml({ keys: [key] }).decrypt(read(name));
  const plain = read('plain.xml');
  const rsa = { privateKey: read('keys/test-rsa.key') };
  const ec = { privateKey: read('keys/test-ec.key') };
  const aes = { secret: Buffer.from(read('keys/test-aes.key').toString(), 'base64') };
  const passphrase = { passphrase: read('keys/test-passphrase.txt').toString().trim() };
  const provider = { name: 'kms', unwrap: (wrapped: Uint8Array) => wrapped.reverse() };

  for (const key of [rsa, ec, aes, passphrase, provider]) {
    deepStrictEqual(await decrypt('recipients.xml', key), plain);
  }
  deepStrictEqual(await decrypt('oaep-sha1.xml', rsa), plain);
  const utf16 = Buffer.from(`\ufeff${plain.toString().replaceAll('\n', '\r\n')}`, 'utf16le');
  deepStrictEqual(await decrypt('utf-16.xml', aes), utf16);

  const trustedKeys = [{ publicKey: read('keys/test-ec.pub') }];
  const signed = await new CryptXml({ keys: [rsa], trustedKeys }).decrypt(read('signed.xml'));
  deepStrictEqual(signed.toString().replace(/<Signature .*<\/Signature>/, ''), plain.toString());

  const data = await new CryptXml({ keys: [ec] }).decryptData(read('data.xml'));
  deepStrictEqual([...data], [...Array(256).keys()]);
}
