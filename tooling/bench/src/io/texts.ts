export const TEXT_COUNT = 200_000;

export type Script = 'ascii' | 'other';

const ASCII = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 ._-/';
const OTHERS = [
  'aeinrstläöüéèñç ',
  'абвгдежзиклмнопрст ',
  'αβγδεζηθικλμνξο ',
  '日本語の文字列を読み書きする',
  '가나다라마바사 ',
  'ابتثجحخدذ ',
  'ok 😀🎉🚀',
];

/** Numbers below `bound`, the same in every process. */
export function seededRandom(): (bound: number) => number {
  let state = 1;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

/** Strings of 1 to 33 bytes, in no order that a processor could learn. */
export function makeTexts(script: Script, count: number = TEXT_COUNT): string[] {
  const random = seededRandom();
  const alphabets = (script === 'ascii' ? [ASCII] : OTHERS).map((letters) => [...letters]);
  return Array.from({ length: count }, () => {
    const letters = alphabets[random(alphabets.length)] ?? [];
    const text: string[] = [];
    for (let room = 1 + random(33); ;) {
      const letter = letters[random(letters.length)] ?? '';
      room -= Buffer.byteLength(letter);
      if (room < 0) return text.join('') || 'x';
      text.push(letter);
    }
  });
}

/** Each text after a u32 and its length. */
export function makeTextRecords(script: Script): Buffer {
  const bytes = Buffer.alloc(TEXT_COUNT * 38);
  let at = 0;
  makeTexts(script).forEach((text, index) => {
    at = bytes.writeUInt32LE(index * 4001, at);
    at = bytes.writeUInt8(Buffer.byteLength(text), at);
    at += bytes.write(text, at);
  });
  return bytes.subarray(0, at);
}

/** Numbers of 1 to 32 bits, each width as often as any other. */
export function makeIntegers(): Uint32Array {
  const random = seededRandom();
  return Uint32Array.from({ length: TEXT_COUNT * 5 }, () => random(2 ** (1 + random(32))));
}

export function makeVarints(): Buffer {
  const bytes: number[] = [];
  for (let value of makeIntegers()) {
    for (; value > 0x7f; value >>>= 7) bytes.push((value & 0x7f) | 0x80);
    bytes.push(value);
  }
  return Buffer.from(bytes);
}
