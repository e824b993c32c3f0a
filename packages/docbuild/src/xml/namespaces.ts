import {
  declaredPrefix,
  namespaceErrors,
  type Bindings,
  type NamespacedTag,
} from './namespace-rules';
import { intern } from './syntax/names';

/** An entity's file is parsed alone, so it does not see the prefixes that its master declares. */
const USUAL_PREFIXES = new Map([
  ['xl', 'xlink:'],
  ['db', ''],
  ['d', ''],
]);

/** The prefix that the tree gives to the names of each well-known namespace. */
export const FIXED_PREFIXES: ReadonlyMap<string, string> = new Map([
  ['', ''],
  ['http://docbook.org/ns/docbook', ''],
  ['http://www.w3.org/2001/XInclude', 'xi:'],
  ['http://www.w3.org/2003/XInclude', 'xi:'],
  ['http://www.w3.org/1999/xlink', 'xlink:'],
  ['http://www.w3.org/2000/svg', 'svg:'],
  ['http://www.w3.org/1998/Math/MathML', 'mml:'],
]);

/** The namespaces that a file declares around an element. */
export class NamespaceScope {
  /** Outside every element. */
  static readonly TOP = new NamespaceScope(new Map());

  readonly bindings: Bindings;
  /** True where a name without a prefix gets one, as within `<svg xmlns="...">`. */
  readonly renamesPlain: boolean;

  private constructor(bindings: Bindings) {
    this.bindings = bindings;
    this.renamesPlain = Boolean(FIXED_PREFIXES.get(bindings.get('') ?? ''));
  }

  /** The scope of an element that has these attributes. */
  within(attributes: NamespacedTag['attributes']): NamespaceScope {
    const bindings = withDeclarations(this.bindings, attributes);
    return bindings === this.bindings ? this : new NamespaceScope(bindings);
  }

  /** True for a tag that keeps the rules of namespaces, whatever the DTD says. */
  accepts(name: string, attributes: NamespacedTag['attributes']): boolean {
    // An entity or an attribute's type may yet make two namespaces the same.
    const resolve = (prefix: string): string | undefined => {
      const uri = this.bindings.get(prefix);
      return uri !== undefined && uri.includes(' ') ? undefined : uri;
    };
    return namespaceErrors({ name, attributes }, resolve).length === 0;
  }

  /** A name as the tree has it. A prefix that is not declared stays, as a DTD may declare `xi:`. */
  rename(name: string): string {
    const colon = name.indexOf(':');
    if (colon < 0 && !this.renamesPlain) return name;
    const prefix = colon < 0 ? '' : name.slice(0, colon);
    const uri = this.bindings.get(prefix);
    const fixed = uri === undefined ? USUAL_PREFIXES.get(prefix) : FIXED_PREFIXES.get(uri);
    if (fixed === undefined || fixed === `${prefix}:`) return name;
    return intern(fixed + name.slice(colon + 1));
  }
}

/** The bindings in force once those among the attributes are added. */
export function withDeclarations(
  outer: Bindings,
  attributes: NamespacedTag['attributes'],
): Bindings {
  let inner: Map<string, string> | undefined;
  for (const [name, uri] of attributes) {
    const prefix = declaredPrefix(name);
    if (prefix === undefined || outer.get(prefix) === uri) continue;
    (inner ??= new Map(outer)).set(prefix, uri);
  }
  return inner ?? outer;
}
