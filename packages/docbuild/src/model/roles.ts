import type { XmlElement } from '../xml/types';
import { isBlock, isLoneEntry, styled, type Content } from './content';
import type { Inline } from './types';

/** The words of an element's `role`, which spaces or semicolons part. */
export function rolesOf({ attributes: { role } }: XmlElement): string[] | undefined {
  return role?.match(/[^\s;]+/g) ?? undefined;
}

/** Gives an element's roles to what it became: its blocks, its one inline, or a run around its text. */
export function withRoles(made: Content | Content[], element: XmlElement): Content | Content[] {
  const roles = rolesOf(element);
  if (!roles) return made;
  const nodes = [made].flat();
  const blocks = nodes.filter(isBlock);
  const shown = nodes.filter(isShown);
  const [only] = shown;
  if (blocks.length > 0) {
    for (const block of blocks) {
      for (const node of isLoneEntry(block) ? block.items : [block]) addRoles(node, roles);
    }
  } else if (shown.length === 1 && typeof only === 'object' && only.type !== 'token') {
    addRoles(only, roles);
  } else if (shown.length > 0) return { ...styled('plain', nodes as Inline[], element), roles };
  return made;
}

function isShown(node: Content): boolean {
  return typeof node === 'string' ? node.trim() !== '' : node.type !== 'anchor';
}

function addRoles(node: { roles?: readonly string[] }, roles: string[]): void {
  node.roles = [...new Set([...roles, ...(node.roles ?? [])])];
}
