import { existsSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const workspace = fileURLToPath(new URL('../../../..', import.meta.url));
const PARTS = ['manual-zf', 'manual-phpunit', 'xmlenc', 'whois'];

/** A path inside the folder of outside corpora, which is read-only. */
export function corpusPath(...segments: string[]): string {
  const corpus = path.resolve(workspace, process.env.ZF_CORPUS ?? '../shared/corpus');
  const missing = PARTS.filter((part) => !existsSync(path.join(corpus, part)));
  if (missing.length > 0) {
    throw new Error(
      `The corpus folder ${corpus} lacks ${missing.join(', ')}. ` +
        'Name the right folder in ZF_CORPUS or, for conformance, with --corpus DIR.',
    );
  }
  return path.join(corpus, ...segments);
}
