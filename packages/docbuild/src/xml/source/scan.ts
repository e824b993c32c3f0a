import type { Diagnostic, Offset } from '../../support/errors/diagnostic';
import { Lines } from './lines';
import type { SourceAttribute, SourceElement, SourceLeaf, SourceNode } from './nodes';
import { spaceAfter } from './whitespace';

export interface Markup {
  /** The top level, which may hold any number of elements, or a DTD's declarations. */
  nodes: SourceNode[];
  /** Every element, in the order of their start tags. */
  elements: SourceElement[];
  comments: SourceLeaf[];
  /** Why scanning stopped early. The nodes are then incomplete. */
  fault: Diagnostic<Offset> | null;
}

const NAME = /[A-Za-z_:\u00c0-\uffff][-\w.:\u00b7\u00c0-\uffff]*/y;
const ATTRIBUTE = new RegExp(`(${NAME.source})[ \\t\\n]*=[ \\t\\n]*("[^"<]*"|'[^'<]*')`, 'y');
const DECLARATION_PART = /"[^"]*"|'[^']*'|<!--[^]*?(?:-->|$)|<\?[^]*?(?:\?>|$)|[<>]/g;
const NO_ATTRIBUTES: readonly SourceAttribute[] = [];

/** Finds the markup in a text whose lines end with LF. It checks tags and their nesting only. */
export function scanMarkup(text: string): Markup {
  return new Scanner(text).scan();
}

class Scanner {
  private readonly markup: Markup = { nodes: [], elements: [], comments: [], fault: null };
  private open: SourceElement | null = null;
  private at = 0;

  constructor(private readonly text: string) {}

  scan(): Markup {
    const { text, markup } = this;
    while (this.at < text.length && !markup.fault) {
      const next = text.indexOf('<', this.at);
      if (next !== this.at) this.addLeaf('text', next === -1 ? text.length : next);
      else if (text[next + 1] === '/') this.readEndTag();
      else if (text[next + 1] === '?') this.readUntil('instruction', '<?', '?>');
      else if (text[next + 1] !== '!') this.readStartTag();
      else if (text.startsWith('<!--', next)) this.readUntil('comment', '<!--', '-->');
      else if (text.startsWith('<![CDATA[', next)) this.readUntil('cdata', '<![CDATA[', ']]>');
      else this.readDeclaration();
    }
    if (this.open) {
      const message = `<${this.open.qualifiedName}> is never closed`;
      markup.fault ??= { offset: this.open.start, message, isAtEnd: true };
    }
    return markup;
  }

  private fail(offset: number, message: string): void {
    this.markup.fault = { offset, message };
  }

  private addLeaf(type: SourceLeaf['type'], end: number): void {
    const leaf = { type, start: this.at, end, parent: this.open };
    (this.open?.children ?? this.markup.nodes).push(leaf);
    if (type === 'comment') this.markup.comments.push(leaf);
    this.at = end;
  }

  private readUntil(type: SourceLeaf['type'], opener: string, closer: string): void {
    const end = this.text.indexOf(closer, this.at + opener.length);
    if (end === -1) this.fail(this.at, `${opener} is never closed by ${closer}`);
    else this.addLeaf(type, end + closer.length);
  }

  // A DOCTYPE's subset and a conditional section hold further declarations.
  private readDeclaration(): void {
    if (this.open) return this.fail(this.at, '<! starts neither a comment nor a CDATA section');
    let depth = 0;
    DECLARATION_PART.lastIndex = this.at;
    for (let part; (part = DECLARATION_PART.exec(this.text));) {
      if (part[0] === '<') depth++;
      else if (part[0] === '>' && --depth === 0) return this.addLeaf('declaration', part.index + 1);
    }
    this.fail(this.at, 'the declaration is never closed');
  }

  private nameAt(offset: number): string {
    NAME.lastIndex = offset;
    return NAME.test(this.text) ? this.text.slice(offset, NAME.lastIndex) : '';
  }

  private readStartTag(): void {
    const { text, at: start } = this;
    const name = this.nameAt(start + 1);
    if (!name) return this.fail(start, 'this < starts no tag; write it as &lt;');
    let attributes: SourceAttribute[] | undefined;
    let last = start + 1 + name.length;
    let at = spaceAfter(text, last);
    while (text[at] !== '>' && !text.startsWith('/>', at)) {
      ATTRIBUTE.lastIndex = at;
      const match = at > last && ATTRIBUTE.exec(text);
      if (!match) return this.fail(at, `expected name="value", > or /> in <${name}>`);
      last = ATTRIBUTE.lastIndex;
      (attributes ??= []).push({
        name: match[1]!,
        value: match[2]!.slice(1, -1),
        start: at,
        end: last,
      });
      at = spaceAfter(text, last);
    }
    const isEmpty = text[at] === '/';
    const end = at + (isEmpty ? 2 : 1);
    const element: SourceElement = {
      type: 'element',
      start,
      end,
      parent: this.open,
      qualifiedName: name,
      name: name.slice(name.indexOf(':') + 1),
      depth: this.open ? this.open.depth + 1 : 0,
      attributes: attributes ?? NO_ATTRIBUTES,
      contentStart: end,
      contentEnd: end,
      children: [],
    };
    (this.open?.children ?? this.markup.nodes).push(element);
    this.markup.elements.push(element);
    if (!isEmpty) this.open = element;
    this.at = end;
  }

  private readEndTag(): void {
    const { text, at: start, open } = this;
    const name = this.nameAt(start + 2);
    const last = spaceAfter(text, start + 2 + name.length);
    if (!name || text[last] !== '>') return this.fail(start, 'expected an end tag, as </name>');
    if (!open) return this.fail(start, `</${name}> closes nothing`);
    if (open.qualifiedName !== name) {
      const line = new Lines(text).lineAt(open.start);
      return this.fail(start, `</${name}> does not match <${open.qualifiedName}> of line ${line}`);
    }
    open.contentEnd = start;
    open.end = this.at = last + 1;
    this.open = open.parent;
  }
}
