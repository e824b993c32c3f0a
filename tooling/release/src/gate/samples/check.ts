import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Versions } from '../api';

/** Loaded when needed, as only the chosen packages are built. */
const READERS: Record<string, () => Promise<{ open(folder: string): Promise<void> }>> = {
  'crypt-xml/v1': () => import('./crypt-xml'),
  'docbuild/v1': () => import('./docbuild'),
  'whois/v1': () => import('./whois'),
};

/** The released samples that are gone, or differ by so much as a byte. */
export function changedSamples({ released, current }: Versions): string[] {
  const folder = path.join(released.folder, 'samples');
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => path.relative(released.folder, path.join(entry.parentPath, entry.name)))
    .flatMap((name) => {
      const file = path.join(current.folder, name);
      if (!existsSync(file)) return [`${name} is removed`];
      const isSame = readFileSync(file).equals(readFileSync(path.join(released.folder, name)));
      return isSame ? [] : [`${name} has changed`];
    });
}

/** Opens a copy of each released folder of samples, made under `scratch`, with today's build. */
export async function openSamples({ released }: Versions, scratch: string): Promise<void> {
  const folder = path.join(released.folder, 'samples');
  for (const version of readdirSync(folder)) {
    const name = `${released.short}/${version}`;
    const reader = READERS[name];
    if (!reader) throw new Error(`Nothing opens the samples ${name}; add a reader to gate/samples`);
    const copy = path.join(scratch, 'samples', name);
    cpSync(path.join(folder, version), copy, { recursive: true });
    await (await reader()).open(copy);
  }
}
