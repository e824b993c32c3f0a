import fc from 'fast-check';
import { skimComments, skimTags, valueOf } from './skim';

test('comments are found by the rule that stored content hashes were made with', () => {
  const rule = /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)/g;
  const piece = fc.constantFrom(
    ...'<!-- --> <![CDATA[ ]]> <? ?> <!DOCTYPE <! <a b=" " > - x'.split(' '),
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 14 }), (pieces) => {
      const text = pieces.join('');
      const expected = (text.match(rule) ?? []).filter((found) => /^<!--[^]*-->$/.test(found));
      const found = [...skimComments(text)].map(({ start, end }) => text.slice(start, end));
      expect(found).toEqual(expected);
    }),
    { numRuns: 2000 },
  );
});

test('start tags are found past every kind of error', () => {
  const text = `<!DOCTYPE a [<!ENTITY e "<e/>">]><d:a id="1">1 < 2</x><b c=d><!--<no>--><![CDATA[<no>]]><c/>`;
  const names = (options) => [...skimTags(text, options)].map(({ name }) => name);
  expect(names({})).toEqual(['a', 'b', 'c']);
  expect(names({ inEntities: true })).toEqual(['e', 'a', 'b', 'c']);
  expect(valueOf([...skimTags(text)][0], 'id')).toBe('1');
});
