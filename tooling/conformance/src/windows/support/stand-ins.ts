import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import path from 'node:path';
import { findProgram } from '../../support/programs';
import { installNode } from './install';
import type { WindowsProject } from './project';
import { drivePath, runPath } from './wine';

// Parts of Windows 10 that Wine 8 lacks. The root README names each of them.

const sources = path.join(import.meta.dirname, 'stand-ins');

/**
 * Gives the project a `taskkill.exe` that knows `/T`, and returns the environment that it needs.
 * It is a copy of Node, which a preloaded script takes over.
 */
export function addTaskkill(project: WindowsProject): Record<string, string> {
  const program = project.at('node_modules/.bin/taskkill.exe');
  fs.mkdirSync(path.dirname(program), { recursive: true });
  if (!fs.existsSync(program)) fs.linkSync(path.join(installNode(), 'node.exe'), program);
  fs.copyFileSync(path.join(sources, 'taskkill.cjs'), drivePath('taskkill.cjs'));
  return { NODE_OPTIONS: '--require C:/taskkill.cjs' };
}

/** Adds the library that Rust programs, such as Typst, take random numbers from. */
export function addRandomLibrary(): void {
  const name = 'bcryptprimitives';
  const linked = runPath(`${name}.dll`);
  const flags = ['-m', 'i386pep', '--shared', '--entry=0', '-o', linked];
  execFileSync(findProgram('ld', 'binutils'), [...flags, path.join(sources, `${name}.def`)]);
  fs.renameSync(linked, drivePath('windows', 'system32', `${name}.dll`));
}
