import type { Words } from '../support/words';
import type { XmlElement } from '../xml/types';
import { quoteInlines } from './content';
import type { Ids } from './ids';
import type { ReferenceTarget } from './plugin';
import type { Inline, Reference, Section, Styled } from './types';

/** How a cross-reference names its target. */
export interface Description {
  /** Such as `Chapter 3`. */
  label?: string;
  number?: string;
  title?: Inline[];
}

/** Has the last word on a reference's text. */
export type Reword = (target: Omit<ReferenceTarget, 'language'>, text: Inline[]) => Inline[];

interface Pending {
  node: Reference | Styled;
  target: string;
  style?: string;
}

/** Links within a manual, which can be finished only when all of it has been converted. */
export class References {
  private readonly descriptions = new Map<string, Description>();
  private readonly links: Reference[] = [];
  private readonly pending: Pending[] = [];

  constructor(
    private readonly ids: Ids,
    private readonly words: Words,
  ) {}

  describe(target: XmlElement | string, description: Description): void {
    const id = typeof target === 'string' ? target : this.ids.of(target);
    if (id && !this.descriptions.has(id)) this.descriptions.set(id, description);
  }

  add(link: Reference): void {
    this.links.push(link);
  }

  /** Has a node's text generated from its target, in the manner of an `xrefstyle`. */
  nameLater(node: Reference | Styled, target: string, style?: string): void {
    this.pending.push({ node, target, style });
  }

  resolve(targets: ReadonlyMap<string, Section>, root: Section, reword?: Reword): void {
    // An id on something that is not shown leads to the nearest thing around it that is.
    const shown = (id: string | undefined): string =>
      id === undefined ? root.id : targets.has(id) ? id : shown(this.ids.outer(id));
    for (const link of this.links) link.target = shown(link.target);
    // All texts are made before any is set, or titles that cite each other could grow without end.
    const texts = this.pending.map(({ target, style }) => {
      const element = this.ids.element(target);
      const xreflabel = element?.attributes.xreflabel;
      const description =
        this.descriptions.get(target) ??
        this.descriptions.get(targets.get(shown(target))!.id) ??
        {};
      const generated = xreflabel && !style ? [xreflabel] : this.text(description, style);
      const text = generated.length > 0 ? generated : [target];
      if (!reword || !element) return text;
      return reword(
        { ...description, element, title: quoteInlines(description.title ?? []), style },
        text,
      );
    });
    this.pending.forEach(({ node }, index) => (node.children = texts[index]!));
  }

  private text({ label, number, title: original = [] }: Description, style = ''): Inline[] {
    const title = quoteInlines(original);
    const [open, close] = this.words.quotes;
    const quoted = title.length > 0 ? [open, ...title, close] : [];
    if (style.startsWith('template:')) {
      const parts: Record<string, Inline[]> = { '%t': title, '%n': [number ?? ''], '%p': [] };
      return style
        .slice('template:'.length)
        .split(/(%[tnp])/)
        .flatMap((part) => (part.startsWith('%') && parts[part]) || part);
    }
    const chosen = new Set(style.startsWith('select:') ? style.slice(7).split(/\s+/) : []);
    const lead = chosen.has('labelnumber') ? number : chosen.has('label') ? label : undefined;
    const tail = chosen.has('title') ? title : chosen.has('quotedtitle') ? quoted : [];
    if (lead) return tail.length > 0 ? [`${lead}: `, ...tail] : [lead];
    if (tail.length > 0) return tail;
    if (!label) return title;
    return quoted.length > 0 ? [`${label}, `, ...quoted] : [label];
  }
}
