import { convert } from '../../../test/site';
import { plainText } from '../walk';

const tag = (name) => (content) => `<${name}>${content}</${name}>`;
const [modifier, type, ooclass, classname] = ['modifier', 'type', 'ooclass', 'classname'].map(tag);
const face = (name, more = '') =>
  `<oointerface>${more}<interfacename>${name}</interfacename></oointerface>`;
const kettle = ooclass(classname('K'));

test.each([
  [
    `<classsynopsis>${kettle}${ooclass(modifier('extends') + classname('V'))}${face('A', modifier('implements'))}${face('B')}</classsynopsis>`,
    'class K extends V implements A, B {\n}',
  ],
  [
    `<classsynopsis>${face('A')}${face('B', modifier('extends'))}</classsynopsis>`,
    'interface A extends B {\n}',
  ],
  [`<classsynopsis>${ooclass(modifier('trait') + classname('T'))}</classsynopsis>`, 'trait T {\n}'],
  [
    `<classsynopsis>${kettle}<template>T</template><classsynopsisinfo role="comment">Methods</classsynopsisinfo><methodsynopsis><synopsisinfo>@Pure</synopsisinfo><methodname>m</methodname><void/></methodsynopsis></classsynopsis>`,
    'class K<T> {\n    /* Methods */\n    @Pure\n    m();\n}',
  ],
  [
    `<fieldsynopsis><type class="union"><type class="intersection">${type('A') + type('B')}</type>${type('null')}</type><varname>v</varname><initializer>= 1</initializer></fieldsynopsis>`,
    '(A&B)|null v = 1',
  ],
  [
    `<methodsynopsis><methodname>m</methodname><void/>${modifier('const') + modifier('throws')}<exceptionname>E</exceptionname></methodsynopsis>`,
    'm() const throws E',
  ],
  [
    '<packagesynopsis language="php"><package>P</package><enumsynopsis><enumname>E</enumname><enumitem><enumidentifier>A</enumidentifier><enumvalue>1</enumvalue><enumitemdescription>One</enumitemdescription></enumitem></enumsynopsis></packagesynopsis>',
    'namespace P;\nenum E {\n    A = 1, /* One */\n}',
  ],
  [
    `<unionsynopsis><unionname>U</unionname><union>${type('a') + type('b')}</union></unionsynopsis>`,
    'union U = a | b',
  ],
  ['<typedefsynopsis><typedefname>T</typedefname></typedefsynopsis>', 'typedef T'],
  [
    '<macrosynopsis><macroname>M</macroname><macroprototype><macrodef><macroname>M</macroname></macrodef><varargs/></macroprototype></macrosynopsis>',
    'M\nM(...)',
  ],
  [
    `<funcprototype><funcdef>f</funcdef><paramdef>a</paramdef><paramdef choice="opt">b</paramdef>${modifier('const')}</funcprototype>`,
    'f(a, [b]) const;',
  ],
  [
    '<production id="p"><lhs>a</lhs><rhs>b</rhs><rhs><nonterminal def="#p"/> c</rhs></production><productionrecap linkend="p"/>',
    'a ::= b\n    | a c\na ::= b\n    | a c',
  ],
  ['<address><street>A</street><city>B</city></address>', 'A\nB'],
])('%s', (xml, expected) => {
  const { manual, problems } = convert(`<article>${xml}</article>`);
  expect(manual.root.blocks.map(({ children }) => plainText(children)).join('\n')).toBe(expected);
  expect(problems).toEqual([]);
});
