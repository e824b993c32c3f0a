import { hash } from 'node:crypto';

/** A short hash that tells contents apart. It is no defence against a forger. */
export function digest(content: string | Uint8Array): string {
  return hash('sha1', content, 'base64url').slice(0, 20);
}
