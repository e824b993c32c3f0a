import { execFileSync } from 'node:child_process';
import { generateKeyPairSync } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { CryptXml } from '@zf/crypt-xml';
import { findProgram } from '../support/programs';
import { scratchFolder } from '../support/scratch';

const cwd = scratchFolder();
const PROGRAM = fileURLToPath(new URL('Decrypt.java', import.meta.url));
// From Debian's libxml-security-java and what it depends on.
const JARS = ['xmlsec', 'slf4j-api', 'slf4j-nop', 'commons-codec'].map(
  (name) => `/usr/share/java/${name}.jar`,
);

const canonical = (input) =>
  execFileSync(findProgram('xmllint', 'libxml2-utils'), ['--nonet', '--c14n', '-'], {
    input,
  }).toString();

test('Apache Santuario decrypts the default RSA output: content, an element and an attribute', async () => {
  const [alice, bob] = [0, 1].map(() => generateKeyPairSync('rsa', { modulusLength: 2048 }));
  const xml = `<c xmlns="urn:c">
  <db encrypt="true"><user>zoë</user><password>a &amp; b</password></db>
  <add key="a" value="pass123" encrypt="element"/>
  <Connector port="8443" keystorePass="pass456" encrypt="@keystorePass"/>
</c>`;
  const keys = [
    { name: 'alice', publicKey: alice.publicKey },
    { name: 'bob', publicKey: bob.publicKey },
  ];
  writeFileSync(
    path.join(cwd, 'in.xml'),
    await new CryptXml({ method: 'aes-256-gcm', keys }).encrypt(xml),
  );
  writeFileSync(path.join(cwd, 'bob.der'), bob.privateKey.export({ type: 'pkcs8', format: 'der' }));

  const java = findProgram('java', 'default-jdk-headless');
  const decrypted = execFileSync(
    java,
    ['-cp', JARS.join(path.delimiter), PROGRAM, 'bob.der', 'in.xml'],
    { cwd },
  );
  expect(canonical(decrypted)).toBe(canonical(xml));
}, 180_000);
