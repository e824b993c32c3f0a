import fc from 'fast-check';
import { escapeMarkup } from '@zf/core';
import { textOf } from './elements';
import { parseXml } from './parse';

const faults = (xml) => parseXml(xml, 'f').faults.map(({ line, message }) => `${line}: ${message}`);

test('an element is at the line and column where its tag begins', () => {
  const xml =
    '<?xml version="1.0"?>\n<!DOCTYPE a [\n<!ENTITY e "]>">\n]>\n<a><!-- < -->\n  <b\n x="&e;"/></a>';
  const { nodes, doctype } = parseXml(xml, 'f');
  const [a] = nodes.filter((node) => typeof node !== 'string');
  expect(doctype).toMatchObject({ name: 'a', line: 2, subset: '\n<!ENTITY e "]>">\n' });
  expect([a, a.children[2]]).toMatchObject([
    { line: 5, column: 1 },
    { name: 'b', line: 6, column: 3 },
  ]);
});

test('known namespaces get fixed prefixes', () => {
  const [root] = parseXml(
    '<q:book xmlns:q="http://docbook.org/ns/docbook" xmlns:l="http://www.w3.org/1999/xlink" l:href="u">' +
      '<include xmlns="http://www.w3.org/2001/XInclude"/><my:own xmlns:my="urn:my"/></q:book>',
    'f',
  ).nodes;
  expect(root).toMatchObject({
    name: 'book',
    attributes: { 'xlink:href': 'u' },
    children: [{ name: 'xi:include' }, { name: 'my:own' }],
  });
});

test.each([
  ['<a>\n<b>\n</a>', '3: </a> does not close <b>, which opens on line 2'],
  ['<a/>\n</b>', '2: </b> closes nothing'],
  ['<a>\n<b>text\n\n', '2: the file ends inside <b>, which opens on line 2'],
  ['<a>\nR&D\n\n<b>x;</b></a>', '2: "&" starts no entity; write it as &amp;'],
  ['<a>\n<b url="?x&y"/>\n\n</a>', '2: "&" starts no entity; write it as &amp;'],
  ['<a>\n1 < 2</a>', '2: "<" starts no tag; write it as &lt;'],
  ['<a>\n<![CDATA[ x & y\n\n</a>', '2: this CDATA section has no closing ]]>'],
  ['<a>\n<!-- x\n\n</a>', '2: this comment has no closing -->'],
  ['\n<!DOCTYPE a [\n<a/>', '2: the DOCTYPE is malformed, or does not come first'],
  ['<a>\n\uffffx 1 1\uffff</a>', '2: XML does not allow the character U+FFFF'],
])('%j is malformed at its cause', (xml, fault) => {
  expect(faults(xml)[0]).toBe(fault);
});

test('faults that leave the parser in step are all reported', () => {
  const lines = parseXml('<a>R&D\n<b x="1" x="2"/>\nQ&A\n</c>', 'f').faults.map(({ line }) => line);
  expect(lines).toEqual([1, 2, 3, 4]);
});

test('any text comes back from its escaped form', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), (text) => {
      const { nodes, faults } = parseXml(
        `<a t="${escapeMarkup(text)}">${escapeMarkup(text)}</a>`,
        'f',
      );
      expect([faults, textOf(nodes[0]), nodes[0].attributes.t]).toEqual([[], text, text]);
    }),
  );
});

test('any jumble of markup parses or has a fault within the file', () => {
  const piece = fc.constantFrom(
    ...'<a> </a> <b/> < > & &e; ; " <!-- --> <![CDATA[ ]]> <? ?> <!DOCTYPE [ \n x'.split(' '),
  );
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const xml = pieces.join('');
      for (const { line } of parseXml(xml, 'f').faults) {
        expect(line).toBeGreaterThan(0);
        expect(line).toBeLessThanOrEqual(xml.split('\n').length);
      }
    }),
    { numRuns: 500 },
  );
});
