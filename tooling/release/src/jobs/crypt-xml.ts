import { execSync } from 'node:child_process';
import { generateKeyPairSync } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { CryptXml } from '@zf/crypt-xml';

export async function job(): Promise<unknown> {
  const { publicKey, privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
  const crypt = new CryptXml({ method: 'aes-256-gcm', keys: [{ publicKey }, { privateKey }] });
  const sealed = await crypt.encrypt('<a><b encrypt="true">a secret</b></a>');
  writeFileSync('key.pem', privateKey.export({ type: 'pkcs8', format: 'pem' }));
  const byCommand = execSync('zf-crypt-xml decrypt --key key.pem -', {
    input: sealed,
    encoding: 'utf8',
  });
  return [sealed.includes('a secret'), await crypt.get(sealed, '//b'), byCommand];
}
