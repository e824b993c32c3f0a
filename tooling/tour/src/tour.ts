import path from 'node:path';
import { fileURLToPath } from 'node:url';

const workspace = fileURLToPath(new URL('../../..', import.meta.url));

/** A file that the tour starts from. */
export function asset(name: string): string {
  return fileURLToPath(new URL(`../assets/${name}`, import.meta.url));
}

/** A place in the tour's output folder, which git ignores. */
export function output(name: string = ''): string {
  return fileURLToPath(new URL(`../output/${name}`, import.meta.url));
}

export function heading(text: string): void {
  console.log(`\n${text}`);
}

/** Reports one result, with paths shortened to those from the workspace's folder. */
export function say(text: string): void {
  console.log(`  ${text.replaceAll(path.normalize(workspace), '')}`);
}
