import { SaxesParser, type SaxesTagPlain } from 'saxes';
import type { Diagnostic } from '../support/errors/diagnostic';
import { rebase } from './base';
import { explainFault, type Recoverable } from './explain-fault';
import { LineCounter } from './line-counter';
import { declarePrefix, fixPrefix, USUAL_PREFIXES, type Prefixes } from './namespaces';
import { splitProlog, type DoctypeDeclaration } from './prolog';
import type { XmlElement, XmlNode } from './types';

/**
 * Stands on both sides of `name line column` where a text or an attribute refers to an entity. XML
 * forbids this character, so no document can forge a reference.
 */
export const ENTITY_MARK = '\uffff';

/** One file, read without its DTD, so that the result holds for every language and every build. */
export interface ParsedXml {
  nodes: XmlNode[];
  doctype?: DoctypeDeclaration;
  faults: Diagnostic[];
  /** The elements with an entity or an include somewhere inside. The rest need no expanding. */
  unexpanded: Set<XmlElement>;
  depth: number;
  deepest?: XmlElement;
}

const PREDEFINED = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));
const NO_ATTRIBUTES: Record<string, string> = Object.freeze({});
const MAX_FAULTS = 20;
const MAX_BASE_LENGTH = 1024;

/** Parses a document, or a fragment with any number of elements. */
export function parseXml(text: string, file: string, firstLine = 1): ParsedXml {
  const prolog = splitProlog(text);
  let { body } = prolog;
  const faults = new Map<number, Diagnostic>();
  for (let attempts = 1; ; attempts++) {
    const lines = new LineCounter(body, file, firstLine);
    const builder = new TreeBuilder(body, file, lines);
    builder.run();
    for (const { offset, message } of builder.faults) {
      faults.set(offset, { ...lines.placeOf(offset), rule: 'malformed-xml', message });
    }
    const last = builder.faults.at(-1);
    if (last?.recovery !== 'repair' || attempts === MAX_FAULTS) {
      const { nodes, unexpanded, depth, deepest } = builder;
      const { doctype } = prolog;
      return { nodes, doctype, faults: [...faults.values()], unexpanded, depth, deepest };
    }
    body = `${body.slice(0, last.offset)} ${body.slice(last.offset + 1)}`;
  }
}

const names = new Map<string, string>();

/** The one copy of an element's name, as names are compared and looked up all through a build. */
function intern(name: string): string {
  const known = names.get(name);
  if (known) return known;
  // A property's key is the same string as a literal in the code, and holds no file in memory.
  const [key = name] = Object.keys({ [name]: true });
  names.set(key, key);
  return key;
}

class Stopped extends Error {}

class TreeBuilder {
  readonly nodes: XmlNode[] = [];
  readonly faults: Diagnostic<Recoverable>[] = [];
  readonly unexpanded = new Set<XmlElement>();
  depth = 0;
  deepest?: XmlElement;

  private readonly parser = new SaxesParser({ fragment: true, position: false, xmlns: false });
  private readonly open: XmlElement[] = [];
  private readonly prefixes: Prefixes[] = [];
  private children = this.nodes;
  private lastClosed?: XmlElement;
  /** Where the last whole piece of markup ends. */
  private settled = 0;
  private settledBeforeClose = 0;
  private nextMarkup = -1;
  private entityInTag = false;

  constructor(
    private readonly text: string,
    private readonly file: string,
    private readonly lines: LineCounter,
  ) {}

  run(): void {
    const { parser } = this;
    parser.ENTITIES = new Proxy({}, { get: (_, name: string) => this.entity(name) });
    parser.on('opentag', (tag) => this.openElement(tag));
    parser.on('closetag', () => this.closeElement());
    parser.on('text', (text) => this.children.push(text));
    parser.on('cdata', (text) => this.add(text));
    parser.on('comment', (text) => this.add({ type: 'comment', text, ...this.markupPlace() }));
    parser.on('processinginstruction', ({ target, body }) =>
      this.add({ type: 'instruction', target, body, ...this.markupPlace() }),
    );
    parser.on('error', (error) => this.fail(error.message));
    try {
      parser.write(this.text).close();
    } catch (error) {
      if (!(error instanceof Stopped)) throw error;
    }
  }

  private add(node: XmlNode): void {
    this.children.push(node);
    this.settled = this.parser.position;
  }

  /** The offset of the first `<` after the last whole piece of markup. */
  private markupStart(): number {
    if (this.nextMarkup < this.settled) {
      const found = this.text.indexOf('<', this.settled);
      this.nextMarkup = found < 0 ? Infinity : found;
    }
    return this.nextMarkup;
  }

  private markupPlace(): ReturnType<LineCounter['placeOf']> {
    return this.lines.placeOf(this.markupStart());
  }

  private entity(name: string): string | undefined {
    const predefined = PREDEFINED.get(name);
    if (predefined !== undefined || /[\s&<>"']/.test(name)) return predefined;
    const offset = this.parser.position - name.length - 2;
    const tagStart = this.markupStart();
    if (tagStart < offset) {
      this.entityInTag = true;
      this.lines.moveTo(tagStart);
    } else {
      this.markUnexpanded();
      this.lines.moveTo(offset);
    }
    return `${ENTITY_MARK}${name} ${this.lines.line} ${this.lines.column}${ENTITY_MARK}`;
  }

  private openElement(tag: SaxesTagPlain): void {
    let prefixes = this.prefixes.at(-1) ?? USUAL_PREFIXES;
    let attributes = NO_ATTRIBUTES;
    for (const name in tag.attributes) {
      if (name.startsWith('xmlns')) prefixes = declarePrefix(prefixes, name, tag.attributes[name]!);
      if (attributes === NO_ATTRIBUTES) attributes = {};
    }
    if (attributes !== NO_ATTRIBUTES) {
      for (const name in tag.attributes) {
        attributes[name.includes(':') ? fixPrefix(name, prefixes) : name] = tag.attributes[name]!;
      }
    }
    this.lines.moveTo(this.markupStart());
    const element: XmlElement = {
      type: 'element',
      name: intern(fixPrefix(tag.name, prefixes)),
      attributes,
      children: [],
      file: this.file,
      line: this.lines.line,
      column: this.lines.column,
    };
    const outer = this.open.at(-1)?.base;
    const own = attributes['xml:base'];
    if (own !== undefined) {
      const base = rebase(own, outer).slice(0, MAX_BASE_LENGTH);
      element.base = base.slice(0, base.lastIndexOf('/') + 1);
    } else if (outer) element.base = outer;
    this.add(element);
    this.children = element.children;
    this.prefixes.push(prefixes);
    if (this.open.push(element) > this.depth) {
      this.depth = this.open.length;
      this.deepest = element;
    }
    if (this.entityInTag || element.name === 'xi:include' || attributes.entityref) {
      this.markUnexpanded();
    }
    this.entityInTag = false;
  }

  private closeElement(): void {
    this.lastClosed = this.open.pop();
    this.prefixes.pop();
    this.children = this.open.at(-1)?.children ?? this.nodes;
    this.settledBeforeClose = this.settled;
    this.settled = this.parser.position;
  }

  private markUnexpanded(): void {
    for (let i = this.open.length - 1; i >= 0 && !this.unexpanded.has(this.open[i]!); i--) {
      this.unexpanded.add(this.open[i]!);
    }
  }

  private fail(complaint: string): void {
    // The parser closes an element before it notices that the tag was the wrong one.
    const [from, open] = complaint.startsWith('unexpected close')
      ? [this.settledBeforeClose, this.lastClosed]
      : [this.settled, this.open.at(-1)];
    const to = Math.min(this.parser.position, this.text.length);
    const fault = explainFault(complaint, this.text, from, to, open);
    this.faults.push(fault);
    if (fault.recovery !== 'go-on' || this.faults.length === MAX_FAULTS) throw new Stopped();
  }
}
