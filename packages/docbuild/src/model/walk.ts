import type { Inline, Section } from './types';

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
