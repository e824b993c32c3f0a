import fc from 'fast-check';
import { thrownBy } from '../../test/translators';
import { parsePattern } from './parse-pattern';

test('reads each kind of segment', () => {
  expect(parsePattern('/a/@nav.b:c/:d/:@é/::f/@@g/*x/*/')).toEqual([
    { kind: 'literal', text: 'a' },
    { kind: 'word', id: 'nav.b:c' },
    { kind: 'variable', name: 'd', isTranslated: false },
    { kind: 'variable', name: 'é', isTranslated: true },
    { kind: 'literal', text: ':f' },
    { kind: 'literal', text: '@g' },
    { kind: 'literal', text: '*x' },
    { kind: 'wildcard' },
  ]);
});

test.each([
  ['a/:', 2, 'needs a name'],
  ['a/:@/b', 3, 'needs a name'],
  ['/a/@', 3, 'needs a message id'],
  ['a/:id?', 5, 'a default makes a variable optional'],
  [':file.json', 5, 'whole segment'],
  [':a/:@a', 3, 'second variable'],
  ['a/*/b', 2, 'last segment'],
  ['a//b', 2, 'empty segment'],
  ['a/../b', 2, 'no URL can keep'],
  ['a/\ud800', 2, 'surrogate'],
])('%j is malformed at %i', (pattern, offset, problem) => {
  expect(thrownBy(() => parsePattern(pattern))).toMatchObject({
    code: 'INVALID_PATTERN',
    pattern,
    offset,
    message: expect.stringContaining(problem),
  });
});

test('the message points at the character', () => {
  const { message } = thrownBy(() => parsePattern('@user/:id?'));
  expect(message.split('\n').slice(1)).toEqual(['  @user/:id?', '           ^']);
});

test('any text gives a token for each segment, or an offset inside it', () => {
  const unit = fc.constantFrom(...'/:@*.?ab');
  fc.assert(
    fc.property(fc.string({ unit }), (pattern) => {
      let tokens;
      try {
        tokens = parsePattern(pattern);
      } catch (error: any) {
        return error.code === 'INVALID_PATTERN' && pattern[error.offset] !== undefined;
      }
      return tokens.length === pattern.split('/').filter(Boolean).length;
    }),
    { numRuns: 1000 },
  );
});
