import fc from 'fast-check';
import { plainText } from '../walk';
import { Highlighter } from './highlighter';

const highlighter = new Highlighter();
const highlight = (language, ...children) => highlighter.highlight({ language, children });
const UNKNOWN = ['own', 'all', '../package.json', 'constructor'];

beforeAll(() => highlighter.load(['php', 'sh', 'html', ...UNKNOWN]));

test('a language is known by its usual names', () => {
  expect(highlight('sh', '# note')).toEqual([{ type: 'token', kind: 'comment', text: '# note' }]);
});

test.each(UNKNOWN)('%s stays plain', (language) => {
  expect(highlight(language, 'if (1)')).toEqual(['if (1)']);
});

test('markup may cut through a token', () => {
  const [before, { children }, mark] = highlight(
    'php',
    "'a",
    { type: 'styled', children: ["b'"] },
    { type: 'callout' },
  );
  expect([before, ...children, mark]).toMatchObject([
    { kind: 'string', text: "'a" },
    { kind: 'string', text: "b'" },
    { type: 'callout' },
  ]);
});

test('no code changes by being coloured', () => {
  const piece = fc.constantFrom(
    '<?php ',
    '?>',
    '$a',
    '"',
    "'",
    '/*',
    '*/',
    '<b c="',
    '>',
    '\n',
    '___PHP0___',
    '&amp;',
  );
  const code = fc.array(piece).map((pieces) => pieces.join(''));
  fc.assert(
    fc.property(fc.constantFrom('php', 'html'), code, code, (language, a, b) => {
      expect(plainText(highlight(language, a, { type: 'styled', children: [b] }))).toBe(a + b);
    }),
  );
});
