import { dayOf } from '../../support/inputs/environment';
import type { Page } from './pages';
import { escapeText, quote } from './roff';

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');

/** The lines before the first section, with what the header and footer show. */
export function headerLines(
  { entry, name, volume }: Page,
  buildDate: Date,
  hasTable: boolean,
): string[] {
  const date = entry.date ? isoDate(entry.date) : dayOf(buildDate).toISOString().slice(0, 10);
  const source = [entry.source, entry.version].filter(Boolean).join(' ');
  const text = (field: string): string => quote(escapeText(field));
  const fields = [
    text((entry.title || name).toUpperCase()),
    text(volume),
    // mandoc does not know a date whose hyphens are escaped.
    text(date).replaceAll('\\-', '-'),
    text(source),
    // Without this argument, the formatter gives the usual name of the volume.
    ...(entry.manual ? [text(entry.manual)] : []),
  ];
  return [
    // `man` learns here to run tbl, and groff learns the encoding.
    ...(hasTable ? [`'\\" t`] : []),
    '.\\" -*- coding: UTF-8 -*-',
    '.\\" Generated from DocBook by @zf/docbuild. Edit the source, not this file.',
    `.TH ${fields.join(' ')}`,
    // No hyphens in names and options, and no stretched spaces. groff resets both from HY and AD.
    '.nr HY 0',
    '.ds AD l',
    '.nh',
    '.ad l',
  ];
}

/** `3 March 2024` and `March 3, 2024` as `2024-03-03`. Any other date stays as it is. */
function isoDate(date: string): string {
  const { day, month, year } =
    (
      /^(?<day>\d\d?) (?<month>[a-z]{3})[a-z]*\.?,? (?<year>\d{4})$/i.exec(date) ??
      /^(?<month>[a-z]{3})[a-z]*\.? (?<day>\d\d?),? (?<year>\d{4})$/i.exec(date)
    )?.groups ?? {};
  const number = MONTHS.indexOf(month?.toLowerCase() ?? '') + 1;
  return day && number > 0
    ? `${year}-${String(number).padStart(2, '0')}-${day.padStart(2, '0')}`
    : date;
}
