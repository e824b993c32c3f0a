import { applyPatch } from 'diff';
import fc from 'fast-check';
import { unifiedDiff } from './diff';

test('is a patch from the old text to the new', () => {
  const text = fc
    .array(fc.constantFrom('a', 'b', 'c', 'd'), { minLength: 1, maxLength: 40 })
    .map((lines) => `${lines.join('\n')}\n`);
  fc.assert(
    fc.property(text, text, (before, after) => {
      expect(applyPatch(before, unifiedDiff('a.xml', before, after))).toBe(after);
    }),
  );
});

test('leaves out lines that were only wrapped or indented anew', () => {
  const before = '<para>one two three</para>\n<a/>\n<b/>\n<c/>\n<para>old</para>\n';
  const after = '<para>\n  one two\n  three\n</para>\n  <a/>\n<b/>\n<c/>\n<para>new</para>\n';
  expect(unifiedDiff('a.xml', before, after)).toBe(
    '--- a/a.xml\n+++ b/a.xml\n@@ -2,4 +5,4 @@\n   <a/>\n <b/>\n <c/>\n-<para>old</para>\n+<para>new</para>\n',
  );
});
