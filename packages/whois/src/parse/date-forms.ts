const re = String.raw;

const DAY = re`(?<day>\d{1,2})(?:st|nd|rd|th|er)?`;
const MONTH = re`(?<month>\p{L}{3,10})\.?`;
const YEAR = re`(?<year>\d{4})`;
const WEEKDAY = re`(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6}|(?:lun|mar|mercre|jeu|vendre|same)di|dimanche|lunes|martes|miércoles|jueves|viernes|sábado|domingo|\p{L}{3,7}tag|mittwoch`;
const BEFORE = re`(?:\[|on )?(?:(?:${WEEKDAY})[.,]? +)?`;
const TIME = re`(?<time>\d{1,2}:\d\d(?::\d\d(?:\.\d{1,9})?)?(?: +[a-z]{1,5}(?:[+-][\d:]{1,5})?| +[+-][\d:]{2,5})?)`;

/**
 * The ways in which registries write a day, each with its parts as named groups. `first` and
 * `second` are a day and a month in an order that the text does not show.
 */
export const DATE_FORMS: readonly RegExp[] = [
  // 2001-02-03, 2001/2/3, 2001. 02. 03., 2001年2月3日
  re`${YEAR} ?[-/.年년] ?(?<month>\d{1,2}) ?[-/.月월] ?(?<day>\d{1,2})[.日일]?`,
  // 20010203, 20010203040506
  re`${YEAR}(?<month>\d\d)(?<day>\d\d)(?<time>\d{6})?`,
  // 03.02.2001: with dots, the day always comes first
  re`(?<day>\d{1,2})\. ?(?<month>\d{1,2})\. ?${YEAR}`,
  // 03/02/2001, 03-02-01
  re`(?<first>\d{1,2})[-/. ](?<second>\d{1,2})[-/. ](?<year>\d{4}|\d\d)`,
  // 2001-Feb-03
  re`${YEAR}[-/ ]${MONTH}[-/ ]${DAY}\.?`,
  // 03-Feb-2001, Sat, 3rd February 2001, 3 de febrero de 2001
  re`${DAY}[-/. ]{0,2}(?:de |of )?${MONTH}[-/, ]{0,2}(?:del? )?(?<year>\d{4}|\d\d(?!:))`,
  // 04:05:06 03-Feb-2001
  re`${TIME} +${DAY}[- ]${MONTH}[- ]${YEAR}`,
  // Sat Feb 3 04:05:06 GMT 2001, February 3, 2001
  re`${MONTH}[- ]+${DAY},?[- ]+(?:${TIME} +)?${YEAR}`,
].map((source) => new RegExp(re`^${BEFORE}${source}(?!\d)`, 'iu'));

/** The starts of the months' names, in the languages that registries use. */
export const MONTHS: readonly RegExp[] = [
  /^(jan|ene|gen|янв|oca|sty)/,
  /^(feb|f[eé]v|фев|şub|lut)/,
  /^(m[aä]r(?!ras)|maa(?!l)|mrt|мар)/,
  /^(apr|a[bv]r|апр|nis|kwi)/,
  /^(ma[yigj]|mei|ма[йя])/,
  /^(jun|juin|giu|июн|haz|cze)/,
  /^(jul|juil|lug|июл|tem)/,
  /^(aug|ago|ao[uû]|a[gğ]u|авг|sie)/,
  /^(se[pt]|сен|eyl|wrz)/,
  /^(o[cktu]t|окт|eki|paź)/,
  /^(no[vp]|ноя|kas)/,
  /^(d[eé][czs]|dic|дек|ara)/,
];

/** Zone names with one meaning. Others, such as CST and IST, leave the time without an offset. */
export const ZONES: Readonly<Record<string, string>> = {
  Z: 'Z',
  UTC: 'Z',
  GMT: 'Z',
  WET: 'Z',
  WEST: '+01:00',
  WAT: '+01:00',
  CET: '+01:00',
  CEST: '+02:00',
  CAT: '+02:00',
  SAST: '+02:00',
  EET: '+02:00',
  EEST: '+03:00',
  EAT: '+03:00',
  HKT: '+08:00',
  SGT: '+08:00',
  JST: '+09:00',
  KST: '+09:00',
  NZST: '+12:00',
  NZDT: '+13:00',
  CLST: '-03:00',
  CLT: '-04:00',
  EDT: '-04:00',
  PDT: '-07:00',
};
