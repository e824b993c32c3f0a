import { createTranslator } from '../../test/translators';
import { TranslatableRoute } from '../index';

const translator = createTranslator();
const de = { locale: 'de' };
const route = (pattern: string, options = {}) =>
  new TranslatableRoute(pattern, { translator, ...options });

describe('translated segments', () => {
  const user = route('@user/:@mode/:id');

  test.each([
    'benutzer/bearbeiten/1',
    '//benutzer/bearbeiten/1//',
    '/benutzer/bearbeiten/1?a=/b#c',
    'user/edit/1',
    '%62enutzer/bearbeiten/%31',
  ])('%s gives message ids', (path) => {
    expect(user.match(path, de)).toStrictEqual({ mode: 'edit', id: '1' });
  });

  test.each(['utilisateur/edit/1', 'benutzer/edit', 'benutzer/edit/1/2', 'benutzer//1', ''])(
    '%j does not match',
    (path) => expect(user.match(path, de)).toBeNull(),
  );

  test('an unknown value passes through, and a plain variable is never translated', () => {
    expect(user.match('benutzer/x/ansehen', de)).toEqual({ mode: 'x', id: 'ansehen' });
  });

  test.each(['über-uns', 'u\u0308ber-uns', '%C3%BCber-uns', '%c3%bcber-uns', 'u%CC%88ber-uns'])(
    '%s is the same word',
    (path) => {
      expect(route('@about').match(path, de)).toEqual({});
      expect(route(':@page').match(path, de)).toEqual({ page: 'about' });
      expect(route('u\u0308ber-uns').match(path)).toEqual({});
    },
  );
});

test('static text is literal, and @@ and :: escape', () => {
  const literal = route('c++/a.b/@@user/::id');
  expect(literal.match('c++/a.b/@user/:id', de)).toEqual({});
  expect(literal.match('c%2B%2B/a.b/%40user/%3Aid', de)).toEqual({});
  expect(literal.match('ccc/a.b/@user/:id', de)).toBeNull();
  expect(literal.match('c++/axb/@user/:id', de)).toBeNull();
});

test('defaults make trailing variables optional, and appear in the result', () => {
  const defaults = { mode: 'view', year: 2006, page: null, controller: 'archive' };
  const archive = route('@archive/:@mode/:year/:page', { defaults });
  expect(archive.match('archiv', de)).toStrictEqual(defaults);
  expect(archive.match('archiv/bearbeiten/1', de)).toEqual({
    ...defaults,
    mode: 'edit',
    year: '1',
  });
  expect(route(':a/:b', { defaults: { a: 'x' } }).match('y')).toBeNull();
  expect(route('', { defaults: { a: 1 } }).match('/')).toEqual({ a: 1 });
});

describe('requirements', () => {
  test.each(['edit|view', '^(edit|view)$', /edit|view/gmy])('%s takes the whole id', (mode) => {
    const strict = route(':@mode', { requirements: { mode } });
    const paths = ['bearbeiten', 'bearbeiten', 'view', 'editXX', 'XXview', 'edit%0A', 'archiv'];
    expect(paths.map((path) => strict.match(path, de)?.mode ?? null)).toEqual([
      ...['edit', 'edit', 'view'],
      ...[null, null, null, null],
    ]);
  });

  test.each([
    ['\\p{L}+', 'u\u0308ber'],
    ['\\d+\\-\\d+', '1-2'],
    [/abc/i, 'ABC'],
  ])('%s accepts %s', (a, value) => {
    expect(route(':a', { requirements: { a } }).match(value)).toEqual({ a: value });
  });
});

describe('the wildcard', () => {
  const open = route(':year/*', { defaults: { controller: 'archive' } });

  test('reads pairs, of which the first counts', () => {
    expect(open.match('1/a/x%2Fy/a/z/last')).toEqual({
      ...{ year: '1', controller: 'archive' },
      ...{ a: 'x/y', last: '' },
    });
  });

  test('cannot override a variable or a default', () => {
    expect(open.match('1/year/2/controller/admin')).toEqual({ year: '1', controller: 'archive' });
  });
});

test('__proto__ and constructor are ordinary keys', () => {
  for (const pattern of ['*', 'x/:__proto__/x/:constructor']) {
    const path = pattern === '*' ? '__proto__/a/constructor/b' : 'x/a/x/b';
    const params = route(pattern).match(path)!;
    expect(Object.entries(params).flat()).toEqual(['__proto__', 'a', 'constructor', 'b']);
    expect(Object.getPrototypeOf(params)).toBe(Object.prototype);
    expect(route(pattern).assemble(params)).toBe(path);
  }
  expect(route(':@a').match('__proto__', de)).toEqual({ a: '__proto__' });
});

test.each(['%', '%zz', '%E0%A4%A', '%C0%AF', '%ED%A0%80', '\ud800', '..', '%2e%2E', '.', 'a/../b'])(
  '%j does not match and does not throw',
  (path) => {
    expect(route('*').match(path)).toBeNull();
    expect(route(':@a').matchPrefix(path, de)).toBeNull();
  },
);

test('an overlong path does not match; the query does not count', () => {
  expect(route(':a').match('x'.repeat(8193))).toBeNull();
  expect(route(':a').match('/'.repeat(1e6))).toBeNull();
  expect(route(':a').match(`${'x'.repeat(8192)}?${'y'.repeat(9000)}`)).not.toBeNull();
  expect(route(':a', { maxPathLength: 3 }).match('abcd')).toBeNull();
});

test('a prefix is as many whole segments as match', () => {
  const archive = route('@archive/:year', {
    defaults: { year: 1 },
    requirements: { year: '\\d+' },
  });
  expect(archive.matchPrefix('/archiv/2/a%2Fb/c/?q', de)).toEqual({
    params: { year: '2' },
    path: 'archiv/2',
    rest: 'a%2Fb/c',
  });
  expect(archive.matchPrefix('archiv/x', de)).toEqual({
    params: { year: 1 },
    path: 'archiv',
    rest: 'x',
  });
  expect(archive.matchPrefix('archivar', de)).toBeNull();
  expect(route('a/b').matchPrefix('')).toBeNull();
  expect(route('a/*').matchPrefix('a/b/c')).toEqual({
    params: { b: 'c' },
    path: 'a/b/c',
    rest: '',
  });
});
