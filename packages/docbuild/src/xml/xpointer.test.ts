import { textOf } from './elements';
import { parseXml } from './parse';
import { selectNodes } from './xpointer';

const { nodes } = parseXml(
  '<r xml:lang="en-GB" xmlns:m="urn:m"><a id="a" n="1">A<b>B</b>a<![CDATA[2]]></a><!--note-->' +
    '<c n="2.5" m:k="v">C<d>D</d></c><?go far?><m:e xml:lang="de">E</m:e><div>F</div></r>',
  'f',
);

function select(pointer) {
  const selection: any = selectNodes(nodes, pointer);
  return selection.error ?? selection.nodes.map((node) => textOf(node) || node.type).join(' ');
}

test.each([
  ['//b/..', 'ABa2'],
  ['//d/ancestor::*[1]', 'CD'],
  ['(//d/ancestor-or-self::*)[2]', 'CD'],
  ['//c/following-sibling::node()', 'instruction E F'],
  ['//div/preceding-sibling::*[2]', 'CD'],
  ['//b/following::text()', 'a2 C D E F'],
  ['//d/preceding::text()[position() < 3]', 'a2 C'],
  ['//c/@n/following::*[1]', 'D'],
  ['//@n[. > 2]/..', 'CD'],
  ['//d | //a/text() | //b', 'A B a2 D'],
  [
    '//comment() | //processing-instruction("go") | //processing-instruction("no")',
    'comment instruction',
  ],
  ['id("none a")/b', 'B'],
  ['/r/div[6 div 2 = 3]', 'F'],
  ['/r/*[position() mod 2 = 0]', 'CD F'],
  ['/r/*[not(lang("EN"))]', 'E'],
  ['//*[namespace-uri() = "urn:m"]', 'E'],
  ['//*[@m:k]', 'CD'],
  ['/', 'ABa2CDEF'],
])('xpointer(%s)', (path, expected) => {
  expect(select(`xpointer(${path})`)).toBe(expected);
});

test.each([
  'sum(//@n) = 3.5 and 2 * 3 - -1 = 7 and -5 mod 2 = -1',
  'floor(-.5) = -1 and ceiling(1.1) = 2 and round(-2.5) = -2',
  'string(1 div 0) = "Infinity" and string(0 div 0) = "NaN" and string(-0) = "0"',
  'string(1 div 10000000) = "0.0000001" and string-length(100000000000 * 100000000000) = 23',
  'number("1e3") != number("1e3") and number(" 1. ") = true() and not(number(""))',
  'substring("12345", 1.5, 2.6) = "234" and substring("12345", 0 div 0) = ""',
  'substring-before("a/b", "/") = "a" and substring-after("a/b", "/") = "b"',
  'translate("a-𝄞", "a𝄞-", "AB") = "AB" and string-length("𝄞") = 1',
  'concat(name(//m:e), local-name(//m:e), normalize-space(" x  y ")) = "m:eex y"',
  '//@n = 1 and //@n != 1 and //none = false() and not(//none != "") and "1.0" != "1"',
  'count(namespace::*) = 2 and count(@*) = 1 and boolean(.) and starts-with(., "AB")',
])('%s', (condition) => {
  expect(select(`xpointer(/r[${condition}]/div)`)).toBe('F');
});

test('a prefix that the pointer binds stands for its namespace', () => {
  expect(select('xmlns(x=urn:m) xpointer(//x:* | //*[@x:k]/d)')).toBe('D E');
  expect(select('xmlns(x=urn:other) xpointer(//x:e)')).toBe('');
});

test('a part that fails gives way to the next', () => {
  expect(select('other(x) xpointer(range(/)) element(a/1)')).toBe('B');
});

test.each([
  ['xpointer(//a[)', 'expected a name at the end'],
  ['xpointer(count(//a))', 'expected nodes, and got a number'],
  ['xpointer(//@n)', 'it selects an attribute, which cannot be included'],
  ['xpointer(range(/))', 'XPath 1.0 has no function range()'],
  ['xpointer(//a[not()])', 'not() has too few arguments'],
  ['xpointer($x)', 'a pointer has no variables'],
  ['xpointer(//a', 'xpointer( is never closed'],
  [`xpointer(${'('.repeat(600)}/${')'.repeat(600)})`, 'it has 1201 tokens, and the limit is 1000'],
  [`xpointer(${'//node()['.repeat(9)}1${']'.repeat(9)})`, 'it visits more than 5000000 nodes'],
])('pointer %# is refused, with the reason', (pointer, reason) => {
  expect(select(pointer)).toBe(reason);
});
