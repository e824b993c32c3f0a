import type { XmlElement } from '../xml/types';
import type { Section } from './types';

/** What the `<?dbhtml?>` instructions directly within an element say of its page. */
export function readDbhtml({ children }: XmlElement): Section['dbhtml'] {
  let found: Section['dbhtml'];
  for (const node of children) {
    if (typeof node === 'string' || node.type !== 'instruction' || node.target !== 'dbhtml')
      continue;
    found ??= {};
    if (/(^|\s)stop-chunking(\s|$)/.test(node.body)) found.stopChunking = true;
    for (const [, name, , value] of node.body.matchAll(/([\w-]+)\s*=\s*(["'])(.*?)\2/gs)) {
      if (value && (name === 'filename' || name === 'dir')) found[name] ??= value;
    }
  }
  return found;
}
