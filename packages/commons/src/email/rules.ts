import { BOOLEAN, STRING, type Rule, type Rules } from '@zf/core/check';
import { aPath, checkOption, checkSettings, missingSetting } from '../support/rules';
import { aLocale, anAddress, aTransport, aView } from '../options/email-rules';
import { checkAttachment } from './attachments';
import type { EmailSettings } from './types';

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

export const EMAIL_SETTING_RULES: Rules = {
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
  checkSettings(settings, EMAIL_SETTING_RULES);
  for (const [field, addresses] of Object.entries({ to, cc, bcc })) {
    for (const address of addresses) checkOption(field, address, anAddress);
  }
  for (const [name, value] of Object.entries(settings.headers ?? {})) {
    checkOption('header', name, aHeaderName);
    checkOption(`header ${name}`, value, STRING);
  }
  for (const each of settings.attachments ?? []) checkAttachment(each);
  if ((settings.template ?? settings.text ?? settings.html) === undefined) {
    throw missingSetting('template', "setTemplate(), or inMail('setBodyText', text)");
  }
  if (to.length + cc.length + bcc.length === 0)
    throw missingSetting('to', "inMail('addTo', address)");
}
