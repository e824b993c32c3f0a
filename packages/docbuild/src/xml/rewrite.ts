import { isElement } from './elements';
import type { XmlElement } from './types';

/**
 * A tree in which `replace` has had its say on every element below the root: it gives another
 * element, null to drop it, or undefined to look inside. The given tree is shared, not changed.
 */
export function rewrite(
  element: XmlElement,
  replace: (element: XmlElement, ancestors: readonly XmlElement[]) => XmlElement | null | undefined,
  ancestors: XmlElement[] = [],
): XmlElement {
  let { children } = element;
  ancestors.push(element);
  for (let index = 0; index < children.length; index++) {
    const child = children[index];
    if (!isElement(child)) continue;
    let result = replace(child, ancestors);
    if (result === undefined) result = rewrite(child, replace, ancestors);
    if (result === child) continue;
    if (children === element.children) children = [...children];
    children[index] = result ?? '';
  }
  ancestors.pop();
  return children === element.children ? element : { ...element, children };
}
