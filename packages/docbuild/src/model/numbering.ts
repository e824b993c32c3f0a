import type { Numbering } from './types';

const NUMERALS = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});

/** A count from 1 as `4`, `d`, `D`, `iv` or `IV`. */
export function formatNumber(count: number, numbering: Numbering): string {
  if (numbering === 'arabic' || count < 1 || count > 3999) return String(count);
  const text = numbering.endsWith('roman') ? roman(count) : letters(count);
  return numbering.startsWith('upper') ? text.toUpperCase() : text;
}

function roman(count: number): string {
  const [numeral, value] = NUMERALS.find(([, each]) => each <= count) ?? ['', 0];
  return numeral && numeral + roman(count - value);
}

function letters(count: number): string {
  const letter = String.fromCharCode(97 + ((count - 1) % 26));
  return count > 26 ? letters(Math.floor((count - 1) / 26)) + letter : letter;
}
