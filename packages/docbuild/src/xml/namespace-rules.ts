import type { Place } from '../support/errors/diagnostic';
import { qualifiedNameError } from './syntax/names';

/** The namespace of each prefix that is declared. */
export type Bindings = ReadonlyMap<string, string>;

/** A start tag, with its names as written. */
export interface NamespacedTag extends Place {
  name: string;
  attributes: readonly (readonly [name: string, value: string])[];
  /** Those that its own file declares, on it and around it. */
  bindings: Bindings;
}

/** The namespace of the prefix `xml`, which needs no declaration. */
export const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';
const XMLNS = 'http://www.w3.org/2000/xmlns/';

/** The prefix that an attribute declares: `''` for `xmlns`, and undefined for most. */
export function declaredPrefix(attribute: string): string | undefined {
  if (!attribute.startsWith('xmlns')) return undefined;
  return attribute.length === 5 || attribute[5] === ':' ? attribute.slice(6) : undefined;
}

/** What is wrong with binding a prefix to a namespace, if anything. */
export function bindingError(prefix: string, uri: string): string | undefined {
  if (prefix === 'xmlns') return 'the prefix xmlns may not be declared';
  if (uri === XMLNS) return `${XMLNS} may not be declared as a namespace`;
  if ((prefix === 'xml') !== (uri === XML_NAMESPACE))
    return `the prefix xml, and no other, stands for ${XML_NAMESPACE}`;
  return prefix && !uri ? `xmlns:${prefix} may not be empty` : undefined;
}

/** How a tag breaks Namespaces in XML. `resolve` gives the namespace of a prefix in force. */
export function namespaceErrors(
  { name, attributes }: Pick<NamespacedTag, 'name' | 'attributes'>,
  resolve: (prefix: string) => string | undefined,
): string[] {
  const errors: string[] = [];
  const expand = (written: string): string | undefined => {
    const colon = written.indexOf(':');
    if (colon < 0) return undefined;
    const prefix = written.slice(0, colon);
    const uri = prefix === 'xml' ? XML_NAMESPACE : resolve(prefix);
    if (uri !== undefined) return `${uri} ${written.slice(colon + 1)}`;
    errors.push(`the prefix of ${written} is not declared; add xmlns:${prefix}="..."`);
    return undefined;
  };

  const nameError = name.startsWith('xmlns:')
    ? 'an element may not have the prefix xmlns'
    : qualifiedNameError(name);
  if (nameError) errors.push(nameError);
  else expand(name);

  const seen = new Map<string, string>();
  for (const [written] of attributes) {
    const prefix = declaredPrefix(written);
    const error =
      qualifiedNameError(written) ??
      (prefix === undefined ? undefined : bindingError(prefix, resolve(prefix) ?? ''));
    if (error) errors.push(error);
    const expanded = error || prefix !== undefined ? undefined : expand(written);
    if (expanded === undefined) continue;
    const same = seen.get(expanded) ?? written;
    if (same !== written) errors.push(`${same} and ${written} are the same attribute`);
    seen.set(expanded, written);
  }
  return errors;
}
