import type { Bindings } from '../namespace-rules';
import { FIXED_PREFIXES } from '../namespaces';
import type { XPathNode } from './nodes';

function prefixOf(name: string): string {
  return name.slice(0, Math.max(name.indexOf(':'), 0));
}

/** The namespace of an element or attribute. The tree gives well-known ones prefixes of its own. */
export function namespaceOf({ kind, name, bindings }: XPathNode): string {
  const prefix = prefixOf(name);
  if (kind !== 'element' && (kind !== 'attribute' || !prefix)) return '';
  const fixed = prefix && `${prefix}:`;
  const own = bindings.get(prefix) ?? '';
  if (own && (FIXED_PREFIXES.get(own) ?? fixed) === fixed) return own;
  const declared = [...bindings.values()].find((uri) => uri && FIXED_PREFIXES.get(uri) === fixed);
  return declared ?? '';
}

/**
 * Whether a node has the name `local`, `prefix:local` or `prefix:*`. DocBook 4 and 5 are read alike,
 * so an element's prefix counts only where the pointer binds it to another namespace than DocBook's.
 */
export function hasName(node: XPathNode, wanted: string, bindings: Bindings): boolean {
  const colon = wanted.indexOf(':');
  const local = wanted.slice(colon + 1);
  if (local !== '*' && local !== node.localName) return false;
  if (colon < 0) return local === '*' || node.kind === 'element' || node.name === local;
  const prefix = prefixOf(wanted);
  const uri = bindings.get(prefix);
  if (uri === undefined) return node.kind === 'element' || prefixOf(node.name) === prefix;
  const fixed = FIXED_PREFIXES.get(uri);
  if (fixed === undefined) return namespaceOf(node) === uri;
  return node.name === fixed + node.localName && (fixed !== '' || node.kind === 'element');
}
