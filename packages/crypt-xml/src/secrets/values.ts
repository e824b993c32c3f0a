import { attribute, isElement, textOf, type XmlElement, type XmlNode } from '../xml/tree';
import { attributeRecordOf, isAttributeNode } from '../xmlenc/attribute-node';
import { isSecurityElement } from '../xmlenc/elements';
import type { Markup } from '../xmlenc/plaintext';
import { contentOf } from './content';
import { clearLabel, NAMING, namingChild } from './labels';
import { isCommonValue, looksSecret } from './names';
import { dataAttributes, type Target } from './targets';

/** One text, attribute value or comment within a secret. */
export interface SecretValue {
  text: string;
  /** By its name or its form it is a password, token or key, and not a host or a user name. */
  isCredential: boolean;
}

/** The names that a value goes by. That of a `value` stands beside it, in a `key` or `name`. */
export function namesOfValue(element: XmlElement, attributeName?: string): string[] {
  const own = attributeName ?? element.local;
  const entry = attributeName === undefined && own === 'value' ? element.parent : element;
  if (!entry || (attributeName !== undefined && attributeName !== 'value')) return [own];
  return [own, entry.local, clearLabel(entry, NAMING) ?? textOf(namingChild(entry)).trim()];
}

export function valuesOfText(
  text: string,
  element: XmlElement | null,
  attributeName?: string,
): SecretValue[] {
  const trimmed = text.trim();
  if (isCommonValue(trimmed)) return [];
  const names = element ? namesOfValue(element, attributeName) : [];
  return [{ text: trimmed, isCredential: looksSecret(trimmed, ...names) }];
}

export function valuesOfTarget({ element, scope, attribute: name }: Target): SecretValue[] {
  if (name !== undefined) return valuesOfText(attribute(element, name) ?? '', element, name);
  return valuesIn(scope === 'element' ? [element] : contentOf(element).nodes, element);
}

export function valuesOfPlaintext(
  node: XmlElement,
  { text, fragment, value }: Markup,
): SecretValue[] {
  if (fragment) return valuesIn(fragment.root.children, node.parent);
  return valuesOfText(
    value ?? text,
    node.parent,
    isAttributeNode(node) ? attributeRecordOf(node).name : undefined,
  );
}

function valuesIn(nodes: XmlNode[], parent: XmlElement | null): SecretValue[] {
  return nodes.flatMap((node) => {
    if (typeof node === 'string') return valuesOfText(node, parent);
    if (!isElement(node)) return valuesOfText(node.data, null);
    if (isSecurityElement(node)) return [];
    const own = dataAttributes(node).flatMap(({ name, value }) => valuesOfText(value, node, name));
    return [...own, ...valuesIn(node.children, node)];
  });
}
