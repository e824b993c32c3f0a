import path from 'node:path';
import { GitProject, section } from '../../../../test/git-project';
import { openProject } from '../../../project/open';
import { status } from '../status';
import { renderDashboard } from './dashboard';
import { statusFindings } from './findings';
import { formatStatus } from './terminal';

let report, root;
beforeAll(async () => {
  const project = new GitProject();
  const first = project.commit({
    'en/a.xml': section('a'),
    'en/b.xml': section('b'),
    'en/c.xml': section('c'),
  });
  project.commit(
    {
      'en/a.xml': section('<script>\u009b2J</script>'),
      'de/a.xml': section('A', `EN-Revision: ${first}`),
      'de/b.xml': section('B', `EN-Revision: ${first}`, 'Reviewed: yes'),
    },
    '<img src=x> \x1b[2J',
  );
  root = project.root;
  report = await status({ root });
});

test('the terminal lists what needs work, and sums up', () => {
  const text = formatStatus(report);
  expect(text).toMatch(/^de: outdated \(1\)\n {2}de\/a\.xml {2}since \w{8}, 1 commit, \+1 -1$/m);
  expect(text).toContain('de: missing (1)\n  de/c.xml\n');
  expect(text).toMatch(/^de +3 +1 \(33%\) +1 +0 +1 +0 +1 {2}never run$/m);
  expect(text).not.toContain('b.xml');
  expect(formatStatus(report, { all: true })).toContain('de/b.xml  reviewed');
});

test('files and commit messages stay text', () => {
  const text = formatStatus(report, { diff: true });
  expect(text).toContain('<img src=x> \\x1b[2J');
  expect(text).not.toMatch(/[\x1b\x9b]/);
  const page = renderDashboard(report);
  expect(page).toContain('&lt;script&gt;');
  expect(page).not.toMatch(/<script|<img/);
  expect(page).toContain('aria-valuemax="3" aria-valuenow="1"');
});

test('an outdated translation is a finding at its own file, and a missing one at its source', () => {
  expect(statusFindings(report, openProject({ root }), ['outdated', 'missing'])).toMatchObject([
    { file: path.join(root, 'de/a.xml'), line: 1, rule: 'outdated-translation' },
    {
      file: path.join(root, 'en/c.xml'),
      line: 1,
      rule: 'missing-translation',
      message: 'de: missing',
    },
  ]);
});
