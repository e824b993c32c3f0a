import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

test('lint fails a published package that imports any workspace package but core', () => {
  const allowed = ["import '@zf/core/node';", "import '@zf/io';", "import '../test/x';"];
  const refused = [
    "import '@zf/defaults';",
    "import '../../whois/src/index';",
    "export * from '@zf/registry';",
    "export { Commons } from '@zf/commons';",
    "await import('@zf/whois');",
    "require('@zf/config/jest');",
    "export type T = import('@zf/defaults').Explanation;",
  ];
  const flags = ['--format=json', '--stdin', '--stdin-filename=packages/io/src/x.test.ts'];
  const { status, stdout } = spawnSync(
    process.execPath,
    ['node_modules/eslint/bin/eslint.js', ...flags],
    {
      cwd: fileURLToPath(new URL('../../..', import.meta.url)),
      input: [...allowed, ...refused].join('\n'),
      encoding: 'utf8',
    },
  );
  const found = JSON.parse(stdout)[0].messages.filter(({ ruleId }) => ruleId === 'zf/core-only');
  expect(status).toBe(1);
  expect(found.map(({ line }) => line - allowed.length - 1)).toEqual([...refused.keys()]);
});
