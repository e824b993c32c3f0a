import { Router } from '../index';

test.each([
  ['en-US en-GB', 'en-AU,en-GB;q=0.9,en-US;q=0.8,en;q=0.7', 'en-GB'],
  ['en-US en-GB', 'en-NZ', 'en-GB'],
  ['en-GB en-US', 'en', 'en-US'],
  ['de-DE de-AT', 'de-CH,de-AT;q=0.9,de;q=0.8', 'de-AT'],
  ['de-AT de-DE', 'de-CH', 'de-DE'],
  ['de-DE de', 'de', 'de'],
  ['es-ES es-MX', 'es-AR', 'es-MX'],
  ['es es-419', 'es-AR,es;q=0.9', 'es-419'],
  ['de-AT de-DE', 'de-CH,de;q=0.9,de-AT;q=0.8', 'de-DE'],
  ['en zh-CN', 'zh-TW,zh;q=0.9,en;q=0.8', 'zh-CN'],
  ['en es', 'es-MX,en;q=0.9', 'es'],
  ['pt-BR pt-PT', 'pt-AO', 'pt-PT'],
  ['en no', 'nb-NO,en;q=0.5', 'no'],
  ['en nb', 'no', 'nb'],
  ['en nb', 'nn', 'nb'],
  ['en he', 'iw', 'he'],
  ['en tl', 'fil-PH', 'tl'],
  ['en zh-CN zh-TW', 'zh-HK', 'zh-TW'],
  ['de en zh-Hans', 'zh-TW,en;q=0.5', 'en'],
  ['en zh-Hans', 'zh-TW', 'zh-Hans'],
  ['en de', 'de-CH,de;q=0,en;q=0.1', 'en'],
  ['en de-AT', 'de-AT,de;q=0', 'de-AT'],
  ['en-US en-GB', 'en,en-US;q=0', 'en-GB'],
  ['en de', 'en;q=0,*', 'de'],
  ['en de', 'fr, en ; q = 0.000', 'de'],
  ['en de', '*;q=0', 'en'],
])('of %s, %s chooses %s', (locales, acceptLanguage, expected) => {
  const router = new Router({ locales: locales.split(' ') }).add('home', '');
  expect(router.match('/', { acceptLanguage })?.locale).toBe(expected);
});
