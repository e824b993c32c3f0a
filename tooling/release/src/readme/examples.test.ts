import { firstUnprinted, readExamples } from './examples';

test('finds what a README asks to be written, compiled and run', () => {
  const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n`;
  const markdown = [
    fence('sh', 'npm install'),
    fence('xml file=a.xml', '<a/>'),
    fence('ts', 'console.log(1); // => 1'),
    fence('ts no-run', 'serve();'),
    fence('sh run', 'tool a.xml'),
  ].join('');
  expect(readExamples(markdown)).toMatchObject([
    { kind: 'file', name: 'a.xml', code: '<a/>\n', line: 4 },
    { kind: 'program', isRun: true, prints: ['1'] },
    { kind: 'program', isRun: false },
    { kind: 'shell' },
  ]);
});

test('promised output must come as whole lines, in order', () => {
  expect(firstUnprinted(['a', 'c'], 'a\nb\nc\n')).toBeNull();
  expect(firstUnprinted(['c', 'a'], 'a\nb\nc\n')).toBe('a');
  expect(firstUnprinted(['1'], '10\n')).toBe('1');
});
