import { createHash } from 'node:crypto';
import { VERBATIM } from '../../xml/source/vocabulary';
import type { LoadedDocument, XmlNode } from '../../xml/types';

/** A hash of what a document says, which does not depend on the files that it is spread over. */
export function signatureOf({ root }: LoadedDocument): string {
  const hash = createHash('sha256');
  const add = (nodes: readonly XmlNode[], isVerbatim: boolean): void => {
    let text = '';
    const flush = (): void => {
      hash.update(isVerbatim ? text : text.replace(/[ \t\n]+/g, ' '));
      text = '';
    };
    for (const node of nodes) {
      if (typeof node === 'string') text += node;
      if (typeof node === 'string' || node.type !== 'element') continue;
      flush();
      const attributes = Object.entries(node.attributes).filter(([name]) => !/^xmlns\b/.test(name));
      hash.update(`\0${JSON.stringify([node.name, attributes])}`);
      add(node.children, isVerbatim || VERBATIM.has(node.name));
      hash.update('\0');
    }
    flush();
  };
  add([root], false);
  return hash.digest('hex');
}
