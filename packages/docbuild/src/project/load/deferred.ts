import { isElement } from '../../xml/elements';
import type { XmlElement, XmlNode } from '../../xml/types';
import { expandInclude } from './include';
import type { DocumentSource, Scope } from './scope';

// An include without an href points into its own document, of which later entities are part too. So
// it waits in the tree until they are expanded. So does one within an element that the profile
// excludes, which is followed only if a pointer takes it out of there.

/** Leaves an include in the tree, for `followDeferred`. */
export function defer(include: XmlElement, scope: Scope): XmlNode[] {
  scope.reader.deferred.set(include, scope);
  scope.reader.deferrals++;
  return [include];
}

/** Follows the includes of a whole document that waited for its entities. */
export function expandDeferred(top: XmlNode[], scope: Scope, source: DocumentSource): XmlNode[] {
  const { reader } = scope;
  // A pointer that finds nothing is tried again, as it may name what another include brings in.
  source.mayGrow = true;
  for (let nodes = top, waiting = Infinity; ;) {
    const before = reader.deferrals;
    source.nodes = nodes;
    nodes = followDeferred(nodes, scope);
    const left = reader.deferrals - before;
    if (left === 0 || !source.mayGrow) {
      source.mayGrow = false;
      return nodes;
    }
    source.mayGrow = left < waiting;
    waiting = left;
  }
}

/** Replaces the waiting includes in and below some nodes, which stand at `scope`. */
export function followDeferred(nodes: XmlNode[], scope: Scope, depth = scope.depth): XmlNode[] {
  const { reader, chain } = scope;
  let result: XmlNode[] | undefined;
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] ?? '';
    let replacement: XmlNode[] | undefined;
    if (isElement(node) && !reader.isExcluded?.(node)) {
      const own = node.name === 'xi:include' && reader.deferred.get(node);
      if (own) replacement = expandInclude(node, { ...own, chain, depth, defersIncludes: false });
      else {
        const children = followDeferred(node.children, scope, depth + 1);
        if (children !== node.children) replacement = [reader.revise(node, { children })];
      }
    }
    if (replacement) {
      result ??= nodes.slice(0, index);
      for (const each of replacement) result.push(each);
    } else result?.push(node);
  }
  return result ?? nodes;
}
