import { hasMethods, type Rule } from '@zf/core/check';
import { parseMailbox } from './address';
import { toTag } from './locale';

export const anAddress: Rule = [
  'one address, such as ann@example.org or Ann <ann@example.org>',
  (value) => parseMailbox(value) !== null,
];
export const aLocale: Rule = ['a locale such as de-AT', (value) => toTag(value) !== null];
// Without one of these nodemailer would fall back on localhost, which a misspelt key must not mean.
const TRANSPORT_KEYS = ['host', 'port', 'service', 'url', 'sendmail', 'sendMail'];
export const aTransport: Rule = [
  'an smtp:// URL, or an object with host, sendmail or sendMail',
  (value) =>
    typeof value === 'string'
      ? /^smtps?:\/\/./i.test(value)
      : TRANSPORT_KEYS.some((key) => Reflect.get(Object(value), key)),
];
export const aView: Rule = [
  'an Eta instance or a function',
  (value) => typeof value === 'function' || hasMethods(value, 'renderStringAsync'),
];
