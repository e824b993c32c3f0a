import { encodeText } from '@zf/core';
import { Site } from '../../../test/site';
import { check } from '../../commands/check/check';
import { lint } from '../../commands/lint/lint';

const subset = (declarations, content = '<a/>') => `<!DOCTYPE a [${declarations}]>${content}`;
const external = (dtd, content = '<a/>') => ({
  'm.xml': `<!DOCTYPE a SYSTEM "a.dtd">${content}`,
  'a.dtd': dtd,
});
const entity = (text, content = '<a>&e;</a>') => ({
  'm.xml': subset('<!ENTITY e SYSTEM "e.xml">', content),
  'e.xml': text,
});
const STANDALONE = '<?xml version="1.0" standalone="yes"?>';

function open(files) {
  const site = new Site(files['m.xml'] ? files : { 'm.xml': files });
  const options = { root: site.root, master: site.path('m.xml') };
  const breaches = ({ findings }) =>
    findings
      .filter(({ rule }) => /^(malformed-xml|undefined-entity|cycle)$/.test(rule))
      .map(({ message }) => message);
  return {
    load: () => site.load(undefined, options),
    check: async () => breaches(await check({ ...options, record: false })),
    lint: async () => breaches(await lint(options)),
  };
}

beforeEach(() => {
  process.env.XML_CATALOG_FILES = '';
});

test.each<any>([
  ['nothing may come before', '\n<?xml version="1.0"?><a/>'],
  ['lacks version', '<?xml encoding="UTF-8"?><a/>'],
  ['such as "1.0"', '<?xml version="2.0"?><a/>'],
  ['"yes" or "no"', '<?xml version="1.0" standalone="YES"?><a/>'],
  ['in that order', '<?xml version="1.0" standalone="no" encoding="UTF-8"?><a/>'],
  ['in UTF-8, but declares', '<?xml version="1.0" encoding="UTF-16"?><a/>'],
  ['in UTF-8, but declares', '\ufeff<?xml version="1.0" encoding="ISO-8859-1"?><a/>'],
  ['byte order mark', encodeText('<a/>', { encoding: 'utf-16le', bom: false })],
  ['only plain white space', '<a/>&#32;'],
  ['only plain white space', '<![CDATA[]]><a/>'],
  ['expected a space after <?p', '<a><?p?q?></a>'],
  ['prefix of p:a is not declared', '<p:a/>'],
  ['prefix of p:b is not declared', entity('<p:b/>')],
  ['neither a plain name', '<a b:c:d="" xmlns:b="u"/>'],
  ['may not hold a colon', '<a><?p:q?></a>'],
  ['may not hold a colon', subset('<!NOTATION p:q SYSTEM "">')],
  ['may not be empty', '<a xmlns:p=""/>'],
  ['the prefix xml, and no other', '<a xmlns:xml="u"/>'],
  ['the prefix xmlns', '<a xmlns:xmlns="u"/>'],
  ['the same attribute', '<a xmlns:p="u" xmlns:q="u" p:b="" q:b=""/>'],
  ['the same attribute', subset('<!ENTITY u "u">', '<a xmlns:p="u" xmlns:q="&u;" p:b="" q:b=""/>')],
  [
    'the same attribute',
    subset('<!ATTLIST a xmlns:q NMTOKEN #IMPLIED>', '<a xmlns:p="u" xmlns:q=" u" p:b="" q:b=""/>'),
  ],
  ['a space and a quoted file name', '<!DOCTYPE a PUBLIC "-//OASIS//DTD"><a/>'],
  ['public identifier may not hold "{"', subset('<!NOTATION n PUBLIC "{">')],
  ['must end with ]>', '<!DOCTYPE a []]><a/>'],
  ['U+000C', subset('<!--\f-->')],
  ['may not hold --', subset('<!-- -- -->')],
  ['comes first in its file', subset('<?xml version="1.0"?>')],
  ['expected "|" or ")" before ,d', subset('<!ELEMENT a (b|c,d)>')],
  ['expected "|" or ")*"', subset('<!ELEMENT a (#PCDATA|b)>')],
  ['expected ">" before *', external('<!ELEMENT a (b) *>')],
  ['expected a name', external('<!ELEMENT a (%none;)>')],
  ['expected a name before <', external('<!ENTITY % p "b|<c"><!ELEMENT a (%p;)>')],
  ['expected a type', subset('<!ATTLIST a b NAME #IMPLIED>')],
  ['expected a space', subset('<!ATTLIST a b CDATA"c">')],
  ['holds "<"', subset('<!ATTLIST a b CDATA "<">')],
  ['not declared before', subset('<!ATTLIST a b CDATA "&e;"><!ENTITY e "">')],
  ['refers to itself', subset('<!ENTITY e "&e;"><!ATTLIST a b CDATA "&e;">')],
  ['before NDATA', subset('<!ENTITY % e SYSTEM "e" NDATA n>')],
  ['"%" starts no', subset('<!ENTITY e "9% of">')],
  ['"&" starts no', subset('<!ENTITY e "R&D">')],
  ['&#0; is not a character', subset('<!ENTITY e "&#0;">')],
  ['only between declarations', subset('<!ENTITY % p "ANY"><!ELEMENT a %p;>')],
  ['only between declarations', subset('<!ENTITY % p ""><!ENTITY e "%p;">')],
  ["only in a DTD's own file", subset('<![INCLUDE[]]>')],
  ['INCLUDE or IGNORE', external('<![include[]]>')],
  ['no closing ]]>', external('<![IGNORE[<![]]>')],
  ['no closing ]]>', external('<![INCLUDE[')],
  ['ends no conditional section', external(']]>')],
  ['must name an encoding', external('<?xml version="1.0"?>')],
  ['may not have standalone', entity('<?xml encoding="UTF-8" standalone="no"?>')],
  ['XML 1.1', entity('<?xml version="1.1" encoding="UTF-8"?>')],
  ['may not have a DOCTYPE', entity('<!DOCTYPE b><b/>')],
  ['which is a file', entity('x', '<a b="&e;"/>')],
  ['which holds "<"', subset('<!ENTITY e "<!---->">', '<a b="&e;"/>')],
  ['"]]>" ends nothing', subset('<!ENTITY e "]]>">', '<a>&e;</a>')],
  ['%p; is not declared', STANDALONE + subset('%p;')],
  [
    'standalone',
    { 'm.xml': `${STANDALONE}<!DOCTYPE a SYSTEM "d"><a>&e;</a>`, d: '<!ENTITY e "">' },
  ],
])('a build warns, and check and lint report: %s (%#)', async (words, files) => {
  const manual = open(files);
  const reported = expect.arrayContaining([expect.stringContaining(words)]);
  expect(manual.load().problems.map(({ message }) => message)).toEqual(reported);
  expect(await manual.check()).toEqual(reported);
  expect(await manual.lint()).toEqual(reported);
});

test.each<any>([
  ['role is repeated', '<para role="a" role="b">Tom</para>'],
  ['"&" starts no', '<para>Tom & Ann</para>'],
  ['"]]>" ends nothing', '<para>]]></para>'],
  ['&#xFFFE; is not a character', '<para>&#xFFFE;</para>'],
  ['outside the root', '<para/><para/>'],
  ['&e; is not declared', '<para>&e;</para>'],
  ['includes itself', subset('<!ENTITY e "&e;">', '<a>&e;</a>')],
  ['ends inside <b>', subset('<!ENTITY e "<b>">', '<a>&e;</a>')],
  ['not a whole DTD declaration', external('<!ENTITY % p "<!ELEMENT a">%p; ANY>')],
])('a build fails, and check and lint report: %s', async (words, files) => {
  const manual = open(files);
  const reported = [expect.stringContaining(words)];
  expect(manual.load).toThrow(words);
  expect(await manual.check()).toEqual(reported);
  expect(await manual.lint()).toEqual(reported);
});

test.each<any>([
  '<?xml version="1.7"?><?xml-stylesheet a?><\u{10000}·/>',
  subset('<!ENTITY e "]]>&#38;#60;">', '<a b="&e;"/>'),
  subset('<!ENTITY e "<b&#13;c=\'\'/>"><!ENTITY unused "<b>&unused;">', '<a>&e;</a>'),
  subset('<!ATTLIST a xmlns:p CDATA #FIXED "u">', '<a><p:b/></a>'),
  subset('<!ATTLIST a b CDATA "&e;"><!ENTITY % p "">%p;'),
  entity('<?xml encoding="UTF-8"?><p:b/>text', '<a><c xmlns:p="u">&e;</c></a>'),
  external('<!ENTITY % end ">"><!ELEMENT a ANY %end;'),
  external('<!ENTITY % on "INCLUDE["><![%on; <!ENTITY e "">]]>', '<a>&e;</a>'),
  external('<!ENTITY % p "&#37;q;"><!ENTITY % q "x"><!ENTITY e "%p;">', '<a>&e;</a>'),
  '<!DOCTYPE a SYSTEM "docbookx.dtd"><a>&mdash;</a>',
  '<!DOCTYPE a SYSTEM "docbook.dtd"><a xlink:href="u"/>',
])('well-formed document %# has no breach', async (files) => {
  const manual = open(files);
  expect([manual.load().problems, await manual.check(), await manual.lint()]).toEqual([[], [], []]);
});

test('a breach is reported in each of the files that share a DOCTYPE', async () => {
  const part = subset('<!ENTITY e "9%">');
  const includes = '<xi:include href="1.xml"/><xi:include href="2.xml"/>';
  const master = `<a xmlns:xi="http://www.w3.org/2001/XInclude">${includes}</a>`;
  expect(await open({ 'm.xml': master, '1.xml': part, '2.xml': part }).check()).toHaveLength(2);
});

test("standard characters and an includer's entities are breaches only to check and lint", async () => {
  const include = '<xi:include xmlns:xi="http://www.w3.org/2001/XInclude" href="b.xml"/>';
  const master = subset('<!ENTITY e "">', `<a>&mdash;&mdash;${include}</a>`);
  const manual = open({ 'm.xml': master, 'b.xml': '<b>&e;</b>' });
  const reported = [expect.stringContaining('&e;'), expect.stringContaining('&mdash;')];
  expect(manual.load().problems).toEqual([]);
  expect([await manual.check(), await manual.lint()]).toEqual([reported, reported]);
});

test('an entityref that names no entity is reported', async () => {
  expect(await open('<a entityref="logo"/>').check()).toEqual([
    'the entity in entityref="logo" is not declared',
  ]);
});
