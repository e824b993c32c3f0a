import { constants, publicEncrypt, randomBytes } from 'node:crypto';
import * as x from '../../test/foreign';
import { alice, using } from '../../test/keys';

const crypt = using(alice.own);

test('strip drops the marks, their namespace and the signature, and nothing else', async () => {
  const xml = `<c xmlns:m="urn:m">\r\n<a encrypt="true"><b\r\n encrypt='false'>1</b></a><d v="2" m:encrypt="@v" /><e encrypt="element">3</e></c>`;
  const signed = await crypt.sign(await crypt.encrypt(xml));
  expect(await crypt.decrypt(signed, { strip: true })).toBe(
    '<c>\r\n<a><b>1</b></a><d v="2" /><e>3</e></c>',
  );
});

describe('an ASP.NET protected section', () => {
  const section =
    '<connectionStrings>\n<add name="db" connectionString="pwd=old"/></connectionStrings>';
  const key = randomBytes(24);
  const wrapped = publicEncrypt(
    { key: alice.pub.publicKey, padding: constants.RSA_PKCS1_PADDING },
    key,
  );
  const node = x.encryptedData(
    x.method(`${x.XENC}tripledes-cbc`) +
      x.keyInfo(
        x.encryptedKey(
          x.method(`${x.XENC}rsa-1_5`) + x.keyInfo(x.keyName('Rsa Key')) + x.cipherData(wrapped),
        ),
      ) +
      x.cipherData(x.cbc('des-ede3-cbc', key, section)),
    `Type="${x.XENC}Element"`,
  );
  const xml = `<configuration><connectionStrings configProtectionProvider="RsaProtectedConfigurationProvider">\n  ${node}\n</connectionStrings></configuration>`;

  const jwk = alice.own.privateKey.export({ format: 'jwk' });
  const fields = {
    Modulus: 'n',
    Exponent: 'e',
    P: 'p',
    Q: 'q',
    DP: 'dp',
    DQ: 'dq',
    InverseQ: 'qi',
    D: 'd',
  };
  const parts = Object.entries(fields).map(
    ([name, field]) =>
      `<${name}>${Buffer.from(jwk[field], 'base64url').toString('base64')}</${name}>`,
  );
  const keyValue = (count) => `<RSAKeyValue>${parts.slice(0, count).join('\r\n')}</RSAKeyValue>`;
  const legacy = using(
    { privateKey: Buffer.from(`\ufeff${keyValue(8)}`, 'utf16le') },
    { allowLegacy: true },
  );

  test('decrypts with an RSAKeyValue key, and its element is there once', async () => {
    expect(await legacy.decrypt(xml)).toBe(`<configuration>${section}</configuration>`);
    expect(await legacy.get(xml, '/configuration/connectionStrings/add/@connectionString')).toBe(
      'pwd=old',
    );
  });

  test('can be changed, and stays a protected section', async () => {
    expect(await legacy.edit(xml, (draft) => `${draft}\n`)).toBe(`${xml}\n`);
    const changed = await legacy.set(
      xml,
      '/configuration/connectionStrings/add/@connectionString',
      'pwd=new',
    );
    expect(changed).toContain('configProtectionProvider');
    expect(await crypt.decrypt(changed)).toBe(
      `<configuration>${section.replace('old', 'new')}</configuration>`,
    );
  });

  test('the public half of such a key encrypts', async () => {
    expect(
      await crypt.get(
        await using({ publicKey: keyValue(2) }).encrypt('<a encrypt="true">b</a>'),
        '/a',
      ),
    ).toBe('b');
  });
});
