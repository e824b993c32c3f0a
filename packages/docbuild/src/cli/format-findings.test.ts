import path from 'node:path';
import { sortDiagnostics } from '../support/errors/diagnostic';
import { formatForGitHub, formatForPeople } from './format-findings';

const finding = {
  file: path.resolve('a.xml'),
  line: 3,
  column: 7,
  rule: 'no-tabs',
  message: 'a tab',
};

test('people get one line for each finding, in colour only when asked', () => {
  expect(formatForPeople([finding, { ...finding, column: undefined }], false)).toBe(
    'a.xml:3:7: a tab [no-tabs]\na.xml:3: a tab [no-tabs]\n',
  );
  expect(formatForPeople([finding], true)).toContain('\x1b[1ma.xml:3:7:');
});

test("a document's text cannot steer the terminal", () => {
  const message = 'id "\x1b[2J\n::error::x"';
  expect(formatForPeople([{ ...finding, message }], false)).toBe(
    'a.xml:3:7: id "\\x1b[2J ::error::x" [no-tabs]\n',
  );
});

test('annotations name files from the repository, and escape what GitHub would act on', () => {
  const odd = { ...finding, file: path.resolve('en', 'a,b.xml'), message: '100%\n::stop::x' };
  expect(formatForGitHub([odd], process.cwd())).toBe(
    '::error file=en/a%2Cb.xml,line=3,col=7,title=no-tabs::100%25%0A::stop::x\n',
  );
});

test('findings are sorted by place, without repeats', () => {
  const later = { ...finding, line: 10 };
  expect(sortDiagnostics([later, finding, { ...finding }])).toEqual([finding, later]);
});
