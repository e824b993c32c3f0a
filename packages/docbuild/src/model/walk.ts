import type { Block, Cell, Definition, Inline, ListItem, Row, Section, Styled } from './types';

/** Any node below a section, but text. */
export type Part =
  Block | Exclude<Inline, string | { type: 'token' }> | ListItem | Definition | Row | Cell;

/** Inline content without its markup, footnotes or callout marks. */
export function plainText(inlines: readonly Inline[]): string {
  let text = '';
  for (const node of inlines) {
    if (typeof node === 'string') text += node;
    else if (node.type === 'token') text += node.text;
    else if (node.type === 'break') text += ' ';
    else if (node.type === 'image') text += node.alt;
    else if (node.type !== 'footnote' && 'children' in node) text += plainText(node.children);
  }
  return text;
}

/** A section's label and title as one line, such as `Chapter 3. Routing`. */
export function headingText({ label, title }: Pick<Section, 'label' | 'title'>): string {
  return [label, plainText(title)].filter(Boolean).join('. ');
}

/** A section and all those within it, in reading order. */
export function allSections(section: Section, found: Section[] = []): Section[] {
  found.push(section);
  for (const child of section.sections) allSections(child, found);
  return found;
}

/** What a node directly holds, in reading order. */
export function partsOf(node: Part): readonly (Part | Inline)[] {
  // Nearly every node is one of these, and its type is the quickest thing to ask.
  const { type } = node as Partial<Block | Styled>;
  if (type === 'styled' || type === 'paragraph') return (node as Styled).children;
  if ('cells' in node) return node.cells;
  if ('terms' in node) return [...node.terms.flat(), ...node.children];
  if ('items' in node) return node.items;
  if ('body' in node) return [...node.head, ...node.body, ...node.foot];
  if ('title' in node && node.title) return [...node.title, ...node.children];
  return 'children' in node ? node.children : [];
}

/** Calls `visit` for every node and text of a section's own content, in reading order. */
export function visitContent(section: Section, visit: (node: Part | string) => void): void {
  const visitAll = (nodes: readonly (Part | Inline)[]): void => {
    for (const node of nodes) {
      if (typeof node === 'string') visit(node);
      else {
        visit(node as Part);
        visitAll(partsOf(node as Part));
      }
    }
  };
  for (const nodes of [section.title, section.subtitle, section.info, section.blocks]) {
    if (nodes) visitAll(nodes);
  }
}
