import { BOOLEAN, hasMethods, STRING, type Rule, type Rules } from '@zf/core/check';
import { isChunk } from '../content/content';
import { toPath } from '../io/paths';
import { aPath, checkOption, checkSettings, isPath, missingSetting } from '../operation/rules';
import { parseMailbox } from './address';
import { toTag } from './locale';
import type { EmailAttachment, EmailSettings } from './types';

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
export const aTemplateName: Rule = [
  'a name inside the template folder, with no ".." or drive',
  (value) =>
    typeof value === 'string' &&
    // Windows drops dots and spaces from the end of a name, which makes ".. " a way up too.
    value.split(/[\\/]/).every((part) => !/^[. ]*$|[\0-\x1f:]/.test(part)),
];

// The mail's own fields set these, and a second copy could add a recipient.
const RESERVED_HEADER = /^(to|cc|bcc|from|subject|content-type|content-transfer-encoding)$/i;
const aHeaderName: Rule = [
  'a header name that inMail has no method for',
  (name) => /^[!-9;-~]+$/.test(name as string) && !RESERVED_HEADER.test(name as string),
];

const anAttachment: Rule = [
  'an object with either a path or content',
  (value) => {
    const { path, content, filename, contentType, cid } = (value ?? {}) as EmailAttachment;
    const hasBody =
      path === undefined ? isChunk(content) : content === undefined && isPath(toPath(path));
    const labels = [filename, contentType, cid];
    return hasBody && labels.every((label) => label === undefined || typeof label === 'string');
  },
];

const RULES: Rules = {
  template: aTemplateName,
  locale: aLocale,
  folder: aPath,
  view: aView,
  transport: aTransport,
  failOnRejected: BOOLEAN,
  from: anAddress,
  replyTo: anAddress,
  returnPath: anAddress,
  subject: STRING,
  text: STRING,
  html: STRING,
};

export function checkEmailSettings(settings: EmailSettings): void {
  const { to = [], cc = [], bcc = [] } = settings;
  checkSettings(settings, RULES);
  for (const [field, addresses] of Object.entries({ to, cc, bcc })) {
    for (const address of addresses) checkOption(field, address, anAddress);
  }
  for (const [name, value] of Object.entries(settings.headers ?? {})) {
    checkOption('header', name, aHeaderName);
    checkOption(`header ${name}`, value, STRING);
  }
  for (const each of settings.attachments ?? []) checkOption('attachment', each, anAttachment);
  if ((settings.template ?? settings.text ?? settings.html) === undefined) {
    throw missingSetting('template', "setTemplate(), or inMail('setBodyText', text)");
  }
  if (to.length + cc.length + bcc.length === 0)
    throw missingSetting('to', "inMail('addTo', address)");
}
