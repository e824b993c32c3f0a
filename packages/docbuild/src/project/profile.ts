import { rewrite } from '../xml/rewrite';
import type { XmlElement } from '../xml/types';
import type { Config } from './config';

/** Drops the elements that are marked for other systems, audiences or conditions. */
export function applyProfile(root: XmlElement, profile: Config['profile'] = {}): XmlElement {
  const wanted = Object.entries(profile).map(([name, values]) => ({
    name,
    values: [values].flat().flatMap((value) => value.split(';')),
  }));
  if (wanted.length === 0) return root;
  return rewrite(root, ({ attributes }) => {
    const isExcluded = wanted.some(({ name, values }) => {
      const marked = Object.hasOwn(attributes, name) && attributes[name];
      return marked && !marked.split(';').some((value) => values.includes(value.trim()));
    });
    return isExcluded ? null : undefined;
  });
}
