import { Defaults } from './index';

afterEach(() => Defaults.reset());

test('the weaker layer applies again once a default is removed', () => {
  Defaults.load({ shared: { locale: 'de', own: 1 }, components: { x: { locale: 'fr' } } });
  expect(Defaults.removeComponentOption('x', 'locale')).toBe(true);
  expect(Defaults.resolve('x', { locale: 'en' })).toEqual({ locale: 'de', own: 1 });
  expect([Defaults.removeShared('locale'), Defaults.removeShared('locale')]).toEqual([true, false]);
  expect(Defaults.resolve('x', { locale: 'en' })).toEqual({ locale: 'en', own: 1 });
});

test('a path removes one nested value, and the parents that it empties', () => {
  Defaults.setComponentOptions('x', { retry: { count: 1, hosts: { 'a.b': 2 } }, 'c.d': 3 });
  Defaults.removeComponentOption('x', 'retry.count');
  Defaults.removeComponentOption('x', 'c.d');
  expect(Defaults.getComponentOptions('x')).toEqual({ retry: { hosts: { 'a.b': 2 } } });
  Defaults.removeComponentOption('x', ['retry', 'hosts', 'a.b']);
  expect(Defaults.resolve('x', { retry: false })).toEqual({ retry: false });
});

test.each(['missing', 'port.x', 'toString', '__proto__.toString'])('%s removes nothing', (path) => {
  Defaults.setComponentOptions('x', { port: 1 });
  expect(Defaults.removeComponentOption('x', path)).toBe(false);
  expect(Defaults.removeComponentOption('other', path)).toBe(false);
  expect(Defaults.getComponentOptions('x')).toEqual({ port: 1 });
});

test("the caller's own object is left as it was", () => {
  const cache = { ttl: 1, keyOf: String };
  Defaults.setComponentOptions('x', { cache });
  Defaults.removeComponentOption('x', 'cache.ttl');
  expect([cache.ttl, Defaults.getComponentOptions('x')]).toEqual([1, { cache: { keyOf: String } }]);
});

test('a removal inside a scope covers every layer, and ends with the scope', () => {
  const data = (value) => ({ shared: { locale: value }, components: { x: { a: value } } });
  Defaults.load(data('base'));
  Defaults.withOverrides(data('outer'), () => {
    Defaults.withOverrides(data('inner'), () => {
      Defaults.removeShared('locale');
      Defaults.removeComponentOption('x', 'a');
      expect(Defaults.resolve('x', {})).toEqual({});
    });
    expect(Defaults.resolve('x', {})).toEqual({ locale: 'outer', a: 'outer' });
  });
  expect(Defaults.resolve('x', {})).toEqual({ locale: 'base', a: 'base' });
});

test.each([[undefined], [[]], [1]])('the path %p is refused', (path) => {
  expect(() => Defaults.removeComponentOption('x', path)).toThrow('a path must be');
});
