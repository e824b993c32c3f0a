import { existsSync } from 'node:fs';
import path from 'node:path';

/** The path of an outside program. A missing one fails the run rather than skipping its checks. */
export function findProgram(name: string, debianPackage: string = name): string {
  const found = (process.env.PATH ?? '')
    .split(path.delimiter)
    .flatMap((folder) => [path.join(folder, name), path.join(folder, `${name}.exe`)])
    .find((file) => existsSync(file));
  if (!found) throw new Error(`${name} is not on PATH; Debian has it in ${debianPackage}`);
  return found;
}
