import type { List, Numbering } from '../model/types';

const BULLETS = ['•', '–'];
const ROMAN = Object.entries({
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

/** What stands before each item of a list. */
export function listMarkers(
  { kind, numbering = 'arabic', start = 1, items }: List,
  depth: number,
): string[] {
  return items.map((_, index) => {
    if (kind === 'ordered') return `${formatNumber(start + index, numbering)}.`;
    return kind === 'bullet' ? BULLETS[depth % BULLETS.length]! : '';
  });
}

function formatNumber(number: number, numbering: Numbering): string {
  if (numbering === 'arabic' || number < 1 || number > 3999) return String(number);
  const text = numbering.endsWith('alpha') ? alphabetic(number) : roman(number);
  return numbering.startsWith('upper') ? text.toUpperCase() : text;
}

function alphabetic(number: number): string {
  if (number === 0) return '';
  return alphabetic(Math.floor((number - 1) / 26)) + String.fromCharCode(97 + ((number - 1) % 26));
}

function roman(number: number): string {
  const [digits, value] = ROMAN.find(([, each]) => each <= number) ?? [];
  return digits && value ? digits + roman(number - value) : '';
}
