import { encodeText } from '@zf/core';
import { failure, shared, using } from '../../test/keys';
import { CHARSETS } from './charsets';

const crypt = using(shared);

test.each([
  ['utf-8', true, 'zoë 🔑'],
  ['utf-16le', true, 'zoë 🔑'],
  ['utf-16be', true, 'zoë 🔑'],
  ['utf-16le', false, 'zoë'],
  ['iso-8859-1', false, 'zoë \u0080'],
  ['windows-1252', false, '“zoë” €'],
  ['shift_jis', false, '秘密の表'],
  ['koi8-r', false, 'пароль'],
  ['euc-kr', false, '똠방각하'],
  ['big5-hkscs', false, '我嘅十個密碼'],
])('a file in %s (BOM: %s) stays in it', async (encoding, bom, word) => {
  const head = `<?xml version="1.0" encoding="${encoding}"?>\r\n<c n="${word}">\r\n<a encrypt="true">`;
  const save = (text) => Buffer.from(encodeText(text, { encoding, bom, charsets: CHARSETS }));
  const file = save(`${head}${word}\r\n</a></c>\r\n`);
  const ciphertext = await crypt.encrypt(file);
  const start = save(`${head}<EncryptedData`);
  expect(ciphertext.subarray(0, start.length)).toEqual(start);
  expect(await crypt.decrypt(ciphertext)).toEqual(file);
  expect(await crypt.get(ciphertext, '//a')).toBe(`${word}\n`);
  expect(await crypt.edit(ciphertext, (draft) => draft)).toEqual(ciphertext);
});

test("characters that the file's encoding lacks become references", async () => {
  const ciphertext = await crypt.encrypt('<a encrypt="true"><b c="€é">€<![CDATA[<€>]]></b></a>');
  const file = Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${ciphertext}`, 'latin1');
  expect((await crypt.decrypt(file)).toString('latin1')).toContain(
    '<b c="&#8364;é">&#8364;<![CDATA[<]]>&#8364;<![CDATA[>]]></b>',
  );
});

test('a key name that the encoding lacks becomes references too', async () => {
  const named = using({ ...shared, name: 'ключ' });
  const file = Buffer.from('<?xml version="1.0" encoding="US-ASCII"?><a encrypt="true">x</a>');
  expect((await named.check(await named.encrypt(file))).encrypted[0].recipients[0].name).toBe(
    'ключ',
  );
});

test('bytes that are not in their encoding are refused, with the line', async () => {
  const file = Buffer.from('<c>\n<a encrypt="true">zoë</a></c>', 'latin1');
  expect(await failure(crypt.encrypt(file))).toMatchObject({ code: 'UNDECODABLE', line: 2 });
});

test('a file that could not be written back exactly is refused', async () => {
  const text = '<?xml version="1.0" encoding="Shift_JIS"?><a encrypt="true">\xed\x40</a>';
  expect((await failure(crypt.encrypt(Buffer.from(text, 'latin1')))).message).toMatch(
    /byte for byte/,
  );
});
