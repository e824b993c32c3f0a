import { jest } from '@jest/globals';
import { createInstance } from 'i18next';
import { answerAsync } from '../../test/answer';
import { gate } from '../../test/translators';
import { Router } from '../index';

const WORDS: Record<string, object> = {
  en: { cart: 'basket' },
  de: { cart: 'korb' },
  pt: { cart: 'cesto' },
  'pt-BR': { cart: 'carrinho' },
};
const missing = () => Promise.reject(new Error('no such file'));
const files = async (language: string) => WORDS[language] ?? missing();

async function create(
  read: (language: string, namespace: string) => Promise<object>,
  options: object,
  init = {},
) {
  const translator = createInstance().use({
    type: 'backend',
    init() {},
    read: (language: string, namespace: string, done: any) =>
      read(language, namespace).then(
        (data) => done(null, { ...data }),
        (error) => done(error, error.isTemporary === true),
      ),
  });
  await translator.init({ lng: 'en', fallbackLng: 'en', maxRetries: 0, ...init });
  return new Router({ translator, ...options }).add('home', '').add('cart', '@cart');
}

afterEach(() => jest.restoreAllMocks());

test.each([
  [true, 307],
  [false, 308],
])(
  'a regional locale gets its own words once the backend is back (temporary: %s)',
  async (isTemporary, status) => {
    let isDown = true;
    const router = await create(
      (language) =>
        isDown && language === 'pt-BR'
          ? Promise.reject(Object.assign(new Error('down'), { isTemporary }))
          : files(language),
      { locales: ['en', 'pt-BR'] },
    );
    expect(await answerAsync(router, '/pt-BR/cart')).toBe(`${status} /pt-BR/cesto`);
    await new Promise(setImmediate);
    isDown = false;
    jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 60_000);
    await router.resolveAsync('/pt-BR');
    await new Promise(setImmediate);
    expect(await answerAsync(router, '/pt-BR/cesto')).toBe('308 /pt-BR/carrinho');
  },
);

test('a bundle that does not exist is not asked for at every request', async () => {
  jest.spyOn(Date, 'now').mockReturnValue(0);
  const reads: string[] = [];
  const router = await create((language) => (reads.push(language), files(language)), {
    locales: ['de-AT'],
  });
  for (let count = 0; count < 20; count++) {
    await router.ready();
    expect(await answerAsync(router, '/de-AT/korb')).toBe('de-AT');
  }
  expect(reads.filter((language) => language === 'de-AT')).toHaveLength(2);
});

test.each(['pt_BR', 'pt-BR'])('the locale pt_BR loads from a backend that has %s', async (name) => {
  const router = await create(
    (language) => files(language === name ? 'pt-BR' : language === 'en' ? 'en' : ''),
    { locales: ['en', 'pt_BR'] },
  );
  expect(await answerAsync(router, '/pt-BR/carrinho')).toBe('pt-BR');
});

test('fallbackNS is loaded and read', async () => {
  const router = await create(
    async (language, namespace) => (namespace === 'common' ? files(language) : {}),
    { locales: ['en', 'de'], namespace: 'routes' },
    { fallbackNS: 'common' },
  );
  expect(await router.assembleAsync('cart', {}, { locale: 'de' })).toBe('/de/korb');
});

test('a locale that a fallbackLng map sends to another needs no bundle of its own', async () => {
  const router = await create(
    files,
    { locales: ['en', 'gsw', 'it'] },
    { fallbackLng: { gsw: ['de'], default: ['en'] } },
  );
  expect(await answerAsync(router, '/gsw/korb')).toBe('gsw');
  await expect(router.resolveAsync('/it')).rejects.toMatchObject({ code: 'LOAD_FAILED' });
});

test.each([
  ['prefix', '/en/basket', '/de/korb'],
  ['words', '/basket', '/korb'],
])('under %s, a slow locale holds up only its own URLs', async (strategy, english, german) => {
  const { open, opened } = gate();
  const router = await create(
    (language) => (language === 'de' ? opened.then(() => files('de')) : files(language)),
    { locales: ['en', 'de'], strategy },
  );
  const waiting = [
    answerAsync(router, german),
    router.resolveAsync('/', { cookie: 'locale=de' }),
  ] as const;
  expect(await answerAsync(router, english)).toBe('en');
  expect((await router.resolveAsync('/'))?.match.locale).toBe('en');
  expect(await router.alternatesAsync({ name: 'cart', params: {} })).toMatchObject([
    { href: english },
  ]);
  open();
  expect(await waiting[0]).toBe('de');
  expect((await waiting[1])?.match.locale).toBe('de');
});

test('after ready, a locale counts as loaded while its missing bundle is asked for again', async () => {
  let attempts = 0;
  const router = await create(
    (language) =>
      language === 'de-AT' && ++attempts > 1 ? new Promise(() => {}) : files(language),
    { locales: ['en', 'de-AT'] },
  );
  await router.ready();
  expect(await router.alternatesAsync({ name: 'cart', params: {} })).toHaveLength(2);
});
