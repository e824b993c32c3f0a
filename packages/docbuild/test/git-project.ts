import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

const folders: string[] = [];
afterAll(() => folders.forEach((folder) => fs.rmSync(folder, { recursive: true, force: true })));

/** A section that is long enough for git to know it again after a rename and a small edit. */
export function section(text: string, ...tags: string[]): string {
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    ...tags.map((tag) => `<!-- ${tag} -->`),
    '<sect1>',
    '    <title>Lighthouses and the people who keep them</title>',
    `    <para>${text}</para>`,
    '    <para>The lamp is lit at dusk, and put out again when the sun has risen.</para>',
    '</sect1>',
    '',
  ].join('\n');
}

/** A manual in a temporary folder, which becomes a repository at its first commit. */
export class GitProject {
  static #clock = 1_700_000_000;
  readonly root: string;

  constructor(files: Record<string, string | Uint8Array> = { 'en/manual.xml': '<book/>' }) {
    this.root = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), 'zf-status-')));
    folders.push(this.root);
    this.write(files);
  }

  path(name: string): string {
    return path.join(this.root, name);
  }

  read(name: string): string {
    return fs.readFileSync(this.path(name), 'utf8');
  }

  write(files: Record<string, string | Uint8Array>): void {
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(this.path(name)), { recursive: true });
      fs.writeFileSync(this.path(name), content);
    }
  }

  git(...args: string[]): string {
    const date = `${(GitProject.#clock += 3600)} +0000`;
    const own = Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_'));
    return execFileSync(
      'git',
      ['-c', 'user.name=Test', '-c', 'user.email=test@example.org', ...args],
      {
        cwd: this.root,
        encoding: 'utf8',
        stdio: 'pipe',
        env: {
          ...Object.fromEntries(own),
          GIT_CONFIG_GLOBAL: this.path('.no-config'),
          GIT_CONFIG_NOSYSTEM: '1',
          GIT_AUTHOR_DATE: date,
          GIT_COMMITTER_DATE: date,
        },
      },
    ).trim();
  }

  /** Commits everything, and gives the commit's id. A number becomes a `git-svn-id`. */
  commit(
    files: Record<string, string | Uint8Array> = {},
    message: string | number = 'Edit',
  ): string {
    if (!fs.existsSync(this.path('.git'))) this.git('init', '-q', '-b', 'main');
    this.write(files);
    this.git('add', '-A');
    const text =
      typeof message === 'string'
        ? message
        : `Edit\n\ngit-svn-id: https://svn.example.org/trunk@${message} 44c647ce-9c0f`;
    this.git('commit', '-q', '--allow-empty', '-m', text);
    return this.git('rev-parse', 'HEAD');
  }
}
