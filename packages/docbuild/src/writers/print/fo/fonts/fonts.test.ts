import fc from 'fast-check';
import { folderOf } from '../../../../../test/print-project';
import { findFamilies } from './catalog';
import { readCmap, writeCmap } from './cmap';
import { FontSet } from './font-set';
import { writeFont } from './sfnt';

function font(family, characters, weight = 400) {
  const name = Buffer.from(family, 'utf16le').swap16();
  const header = Buffer.from(
    Uint16Array.of(0, 1, 18, 3, 1, 0x409, 1, name.length, 0).buffer,
  ).swap16();
  const metrics = Buffer.alloc(64);
  metrics.writeUInt16BE(weight, 4);
  const cmap = writeCmap(
    [...characters].map((each) => each.codePointAt(0)),
    () => 1,
  );
  return writeFont(
    new Map(
      Object.entries({
        name: Buffer.concat([header, name]),
        'OS/2': metrics,
        cmap,
        glyf: Buffer.alloc(1),
      }),
    ),
  );
}

test('a written character map reads back', () => {
  const point = fc.integer({ min: 0, max: 0x10ffff });
  fc.assert(
    fc.property(fc.array(point), point, (points, other) => {
      const glyphOf = (each) => (each % 60_000) + 1;
      const lookup = readCmap(writeCmap(points, glyphOf));
      expect(points.map(lookup)).toEqual(points.map(glyphOf));
      expect(lookup(other) !== 0).toBe(points.includes(other));
    }),
  );
});

test('each character gets the first family that has it, whatever else lies in the folder', () => {
  const { root } = folderOf({
    'serif.ttf': font('Noto Serif', 'aé'),
    'more/serif-bold.ttf': font('Noto Serif', 'aé', 700),
    'chinese.otf': font('Noto Serif CJK SC', 'a灯'),
    'japanese.otf': font('Noto Serif CJK JP', 'a灯'),
    'odd.ttf': font('Odd', '☃'),
    'damaged.ttf': font('Damaged', '☃').subarray(0, 60),
  });
  const families = findFamilies([root, `${root}/absent`]);
  expect(families.get('noto serif').face(700, true).file).toMatch(/serif-bold/);
  const fonts = new FontSet(families, 'ja', { fonts: {} });
  expect(fonts.runs('é灯 灯a☃', 'body')).toEqual([
    { text: 'é' },
    { text: '灯 灯', family: 'Noto Serif CJK JP' },
    { text: 'a' },
    { text: '☃', family: 'Odd' },
  ]);
  expect(fonts.mainFamily('mono')).toBe('Courier');
  expect(fonts.canPrint('א')).toBe(false);
});
