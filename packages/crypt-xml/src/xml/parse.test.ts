import { once } from 'node:events';
import { createServer } from 'node:http';
import { inspect } from 'node:util';
import { encryptedData, gcmNode, method, XENC11 } from '../../test/foreign';
import { failure, shared, using } from '../../test/keys';

const crypt = using(shared);

test.each([
  [
    'a <',
    '<c>\n<a encrypt="true">x<SECRET>y</a></c>',
    /line 2, column 32: <a> .*unexpected close tag/,
  ],
  [
    'a bare &',
    '<c>\n<a encrypt="true">x&SECRET</a>\n\n<b>;</b></c>',
    /line 2, column 20: <a> .*&amp;/,
  ],
  ['a & in an attribute', '<c>\n<a u="x&SECRET=1"/></c>', /line 2, column 8: .*&amp;/],
  ['an unknown entity', '<a>&SECRET;</a>', /undefined entity/],
  ['an unknown prefix', '<a>x<SECRET:y/></a>', /unbound namespace prefix$/],
  ['an open element', '<a>x<SECRET>', /ends before/],
  ['half a surrogate pair', '<a encrypt="true">\ud83dSECRET</a>', /disallowed character/],
  ['nothing', ' ', /it is empty/],
  ['JSON', '{"a": "SECRET"}', /text data outside of root/],
])('%s is reported without the text', async (_, xml, message) => {
  const error = await failure(crypt.encrypt(xml));
  expect(error).toMatchObject({ code: 'MALFORMED_XML', message: expect.stringMatching(message) });
  expect(inspect(error)).not.toContain('SECRET');
});

test('internal entities are expanded in values, and kept in the text', async () => {
  const xml = `<!DOCTYPE a [<!-- <!ENTITY e "no"> --><!ENTITY f '&#65;>'><!ENTITY e "&f;&amp;">]><a encrypt="true">&e;</a>`;
  const ciphertext = await crypt.encrypt(xml);
  expect(await crypt.get(ciphertext, '/a')).toBe('A>&');
  expect(await crypt.decrypt(ciphertext)).toBe(xml);
});

test('nothing external is fetched', async () => {
  let requests = 0;
  const server = createServer((_, response) => response.end(String(++requests))).listen(
    0,
    '127.0.0.1',
  );
  await once(server, 'listening');
  const url = `http://127.0.0.1:${(server.address() as any).port}/`;
  try {
    const xml = `<!DOCTYPE a SYSTEM "${url}" [<!ENTITY e SYSTEM "${url}">]><a encrypt="true">&e;&nbsp;</a>`;
    const ciphertext = await crypt.encrypt(xml);
    expect(await crypt.decrypt(ciphertext)).toBe(xml);
    for (const call of [
      () => crypt.get(ciphertext, '/a'),
      () => crypt.decryptData(gcmNode(Buffer.alloc(16), 'x', `<ds:RetrievalMethod URI="${url}"/>`)),
      () =>
        crypt.decryptData(
          encryptedData(
            `${method(`${XENC11}aes256-gcm`)}<CipherData><CipherReference URI="${url}"/></CipherData>`,
          ),
        ),
    ]) {
      expect((await failure(call())).code).toBe('EXTERNAL_REFERENCE');
    }
    expect(requests).toBe(0);
  } finally {
    server.close();
  }
});

const laughs = Array.from(
  { length: 12 },
  (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`,
);

test.each([
  ['maxExpansionBytes', `<!DOCTYPE a [<!ENTITY e0 "lol">${laughs.join('')}]><a>&e12;</a>`, {}],
  [
    'maxExpansionBytes',
    `<!DOCTYPE a [<!ENTITY e "${'x'.repeat(1e4)}">]><a>${'&e;'.repeat(1e4)}</a>`,
    {},
  ],
  ['maxDepth', '<a>'.repeat(1e5), {}],
  ['maxNodes', `<a>${'<b c="d"/>'.repeat(6)}</a>`, { maxNodes: 10 }],
  ['maxDocumentBytes', '<a>ééé</a>', { maxDocumentBytes: 12 }],
  ['maxDocumentBytes', '<a encrypt="true">too large once encrypted</a>', { maxDocumentBytes: 100 }],
])('%s', async (option, xml, limits) => {
  const error = await failure(using(shared, limits).encrypt(xml));
  expect(error).toMatchObject({ code: 'LIMIT_EXCEEDED', option });
  expect(error.actual).toBeGreaterThan(error.limit);
});

test('an entity that contains itself is an error', async () => {
  const xml = '<!DOCTYPE a [<!ENTITY e "&f;"><!ENTITY f "&e;">]><a>&e;</a>';
  expect((await failure(crypt.encrypt(xml))).message).toMatch(/recursive entity/);
});
