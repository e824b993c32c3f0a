import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { run } from '../support/run';
import { root } from '../support/workspace';
import { firstUnprinted, readExamples, type Example } from './examples';

/**
 * Follows a README from top to bottom, in a project that has its package installed.
 * Gives the number of examples that ran.
 */
export function followReadme(readme: string, project: string): number {
  const examples = readExamples(readFileSync(readme, 'utf8'));
  const cwd = path.join(project, 'readme');
  for (const example of examples) {
    if (example.kind === 'program') write(cwd, `${stem(example)}.mts`, example.code);
    // A program may import a file that the README shows.
    if (example.kind === 'file' && /\.[cm]?ts$/.test(example.name))
      write(cwd, example.name, example.code);
  }
  compile(cwd);

  const options = { cwd, path: [path.join(project, 'node_modules/.bin')] };
  let ran = 0;
  for (const example of examples) {
    if (example.kind === 'file') {
      write(cwd, example.name, example.code);
    } else if (example.kind === 'shell') {
      run('sh', ['-ec', example.code], options);
      ran++;
    } else if (example.isRun) {
      const output = run(process.execPath, [`${stem(example)}.mjs`], options);
      const missing = firstUnprinted(example.prints, output);
      if (missing !== null) {
        throw new Error(`${readme}:${example.line} promises\n${missing}\nbut prints\n${output}`);
      }
      ran++;
    }
  }
  return ran;
}

function stem({ line }: Example): string {
  return `readme-line-${line}`;
}

function write(folder: string, name: string, text: string): void {
  const file = path.join(folder, name);
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, text);
}

// Without `skipLibCheck`, this also proves that the published types need nothing uninstalled.
function compile(cwd: string): void {
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    module: 'nodenext',
    types: ['node'],
    typeRoots: [path.join(root, 'node_modules/@types')],
  };
  write(cwd, 'tsconfig.json', JSON.stringify({ compilerOptions }));
  run('tsc', [], { cwd });
}
