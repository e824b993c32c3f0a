import fc from 'fast-check';
import { applyEdits } from './edits';
import { scanMarkup } from './scan';

function textOfNodes(text, nodes) {
  return nodes
    .map((node) =>
      node.type === 'element'
        ? text.slice(node.start, node.contentStart) +
          textOfNodes(text, node.children) +
          text.slice(node.contentEnd, node.end)
        : text.slice(node.start, node.end),
    )
    .join('');
}

test('tells markup from what only looks like it', () => {
  const text = `<?xml version="1.0"?><!DOCTYPE a [<!-- it's > --><!ENTITY e "<b>">]><d:a x='>'><![CDATA[</d:a>]]><!--<c>--><b/></d:a >`;
  const { nodes, elements, fault } = scanMarkup(text);
  expect(fault).toBeNull();
  expect(nodes.map(({ type }) => type)).toEqual(['instruction', 'declaration', 'element']);
  expect(elements.map(({ name, depth }) => [name, depth])).toEqual([
    ['a', 0],
    ['b', 1],
  ]);
  expect(elements[0].attributes).toMatchObject([{ name: 'x', value: '>' }]);
});

test.each([
  ['<a>\n<b></a>', 7, '</a> does not close <b>, which opens on line 2'],
  ['<a><b>', 3, 'the file ends inside <b>, which opens on line 1'],
  ['<a>1 < 2</a>', 5, '"<" starts no tag; write it as &lt;'],
  ['<a x=1/>', 3, 'expected name="value", > or /> in <a>'],
  ['<a x="1"y="2"/>', 8, 'expected name="value", > or /> in <a>'],
  ['<a><!-- x</a>', 3, 'this comment has no closing -->'],
  ['</a>', 0, '</a> closes nothing'],
])('places the fault in %j', (text, offset, message) => {
  expect(scanMarkup(text).fault).toMatchObject({ offset, message });
});

test('accounts for every character, or names a fault', () => {
  const piece = fc.constantFrom(
    '<a>',
    '</a>',
    '<b c="d"/>',
    'x ',
    '\n',
    '<!--',
    '-->',
    '<![CDATA[',
    ']]>',
    '<?p?>',
    '<',
    '"',
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 12 }), (pieces) => {
      const text = pieces.join('');
      const { nodes, fault } = scanMarkup(text);
      if (fault) expect(fault.offset).toBeLessThanOrEqual(text.length);
      else expect(textOfNodes(text, nodes)).toBe(text);
    }),
    { numRuns: 1000 },
  );
});

test('of two edits that overlap, only the first is made', () => {
  const edits = [
    { start: 2, end: 4, text: 'late' },
    { start: 1, end: 3, text: '-' },
    { start: 5, end: 5, text: '+' },
    { start: 5, end: 5, text: '+' },
  ];
  expect(applyEdits('012345', edits)).toBe('0-34+5');
});
