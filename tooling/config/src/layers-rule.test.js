import path from 'node:path';
import { Linter } from 'eslint';
import tseslint from 'typescript-eslint';
import { layers } from './layers-rule.js';

const ORDER = ['errors', 'support', 'support/output', ['html', 'pdf'], 'commands/*', 'cli'];

function lint(file, code) {
  const config = {
    files: ['**/*.ts'],
    languageOptions: { parser: tseslint.parser },
    plugins: { zf: { rules: { layers } } },
    rules: { 'zf/layers': ['error', ORDER] },
  };
  const messages = new Linter().verify(code, config, path.resolve('packages/x/src', file));
  return messages.map(({ messageId, message }) => messageId ?? message);
}

test.each([
  ['support/a.ts', '../errors'],
  ['support/a.ts', './deep/b.js'],
  ['support/a.ts', '../../package.json'],
  ['support/a.ts', 'cli'],
  ['support/output/a.ts', '../b'],
  ['commands/serve/a.ts', './deep/b'],
  ['commands/serve/a.ts', '../build'],
  ['commands/serve/a.ts', '../build/index.js'],
  ['cli/a.ts', '../commands/build/b'],
  ['index.ts', './cli/a'],
])('%s may import %s', (file, source) => {
  expect(lint(file, `import '${source}';`)).toEqual([]);
});

test.each([
  ['errors.ts', './support/a', 'order'],
  ['support/a.ts', './output/b', 'order'],
  ['html/a.ts', '../pdf/b', 'order'],
  ['pdf/a.ts', '../html/b', 'order'],
  ['cli/a.ts', '..', 'order'],
  ['cli/a.ts', '../supportive/b', 'order'],
  ['commands/serve/a.ts', '../build/b', 'entry'],
  ['other/a.ts', '../errors', 'unlisted'],
])('%s may not import %s', (file, source, messageId) => {
  expect(lint(file, `import '${source}';`)).toEqual([messageId]);
});

test.each([
  "import type { T } from '../cli/a';",
  "export type { T } from '../cli/a';",
  "export * from '../cli/a';",
  "await import('../cli/a');",
  "type T = import('../cli/a').T;",
])('every form of import counts: %s', (code) => {
  expect(lint('support/a.ts', code)).toEqual(['order']);
});
