import type { Place } from '../support/errors/diagnostic';
import type { Words } from '../support/words';

/** A manual in one language, with ids, numbers, generated words and links resolved. */
export interface Manual {
  /** As plain text. */
  title: string;
  /** In lower case, such as `pt-br`. */
  language: string;
  /** The generated words of its language. */
  words: Words;
  direction: 'ltr' | 'rtl';
  /** The book, set or article itself. */
  root: Section;
  /** The section that holds each id. Every `reference` points to a key of this map. */
  targets: Map<string, Section>;
  /** The absolute path of each local image, by its `src`. */
  images: Map<string, string>;
  /** Sorted. Empty when the manual has no index terms. */
  index: IndexGroup[];
  /** The `language` of every listing. */
  codeLanguages: Set<string>;
}

interface Node extends Place {
  /** Unique in the manual, but any text: a writer must escape it. */
  id?: string;
  /** The words of its element's `role`. */
  roles?: readonly string[];
  /** The language of its text, such as `pt-BR`, where a block or inline element names one. */
  lang?: string;
  /** The direction of its text, where a block or inline element names one. */
  dir?: 'ltr' | 'rtl';
}

export type SectionKind =
  | 'set'
  | 'book'
  | 'part'
  | 'reference'
  | 'article'
  | 'preface'
  | 'chapter'
  | 'appendix'
  | 'glossary'
  | 'bibliography'
  | 'index'
  | 'refentry'
  | 'section';

/** A division of the outline, from the whole book down to the smallest section. */
export interface Section extends Node {
  type: 'section';
  kind: SectionKind;
  /** Made from the title where the source gives none. */
  id: string;
  /** 1 for a sect1 or its like, 2 for a sect2, and 0 for every kind but `section`. */
  level: number;
  /** Such as `3.2`, `A` or `IV`. */
  number?: string;
  /** What stands before the title in a heading, such as `Chapter 3` or `3.2`. */
  label?: string;
  /** Empty where the author wants no heading. */
  title: Inline[];
  subtitle?: Inline[];
  /** A reference entry's purpose, for a list of entries. */
  summary?: string;
  /** What a reference entry says of itself as a man page. */
  refentry?: Refentry;
  /** The title page's lines: authors, edition, copyright, abstract, legal notices. */
  info: Block[];
  /** The name of its element, such as `sect1`. A generated section has none. */
  element?: string;
  /** What its `<?dbhtml?>` instructions say of its page. */
  dbhtml?: { filename?: string; dir?: string; stopChunking?: boolean };
  /** The authors' names, for a file's metadata. */
  authors: string[];
  blocks: Block[];
  sections: Section[];
  /** The files that its own content comes from, apart from its sections'. */
  files: string[];
  /** True where a translation shows this section in the source language. */
  untranslated: boolean;
  /** True where its own content has a snippet, include or figure of the source language. */
  partlyUntranslated: boolean;
}

/** A reference entry's metadata, as plain text. What it lacks comes from the divisions around it. */
export interface Refentry {
  /** Without the volume. */
  title: string;
  /** The manual's section, such as `8` or `3pm`. */
  volume?: string;
  /** Each `refname`. */
  names: string[];
  /** As written. */
  date?: string;
  /** The product or package that it belongs to. */
  source?: string;
  version?: string;
  /** The title of its manual, such as `System Management Commands`. */
  manual?: string;
  credits: Credit[];
  /** The copyright and legal notices. They are also in the `info` of this or an outer section. */
  notices: Block[];
  /** The generated words of its language, which may not be the manual's. */
  words: Words;
}

/** An author, editor or other contributor. */
export interface Credit {
  name: string;
  emails: string[];
  /** Job titles and organizations. */
  affiliations: string[];
  /** What they did, and the paragraphs about them. */
  contributions: string[];
}

/** A node that stands on lines of its own. Its `type` tells the kinds apart. */
export type Block = Paragraph | Heading | Listing | List | Definitions | Table | Box | IndexBlock;

export interface Paragraph extends Node {
  type: 'paragraph';
  /** `media` holds a displayed image. */
  role?: 'media' | 'attribution' | 'caption';
  children: Inline[];
}

/** A heading that is not in the contents. */
export interface Heading extends Node {
  type: 'heading';
  children: Inline[];
}

/** Text whose spaces and line breaks count. `lines` is set in the body font, as an address is. */
export interface Listing extends Node {
  type: 'listing';
  kind: 'code' | 'screen' | 'synopsis' | 'lines';
  /** For a synopsis, the DocBook element's name, such as `cmdsynopsis`. */
  element?: string;
  /** In lower case: what the author wrote, or else a guess. */
  language?: string;
  /** The number of the first line, where lines are numbered. */
  firstLine?: number;
  children: Inline[];
}

export type Numbering = 'arabic' | 'loweralpha' | 'upperalpha' | 'lowerroman' | 'upperroman';

export interface List extends Node {
  type: 'list';
  kind: 'bullet' | 'ordered' | 'plain';
  numbering?: Numbering;
  start?: number;
  items: ListItem[];
}

export interface ListItem extends Node {
  children: Block[];
}

export interface Definitions extends Node {
  type: 'definitions';
  /** The terms of `callouts` and `questions` are short labels, best set beside their text. */
  kind: 'terms' | 'callouts' | 'questions';
  items: Definition[];
}

export interface Definition extends Node {
  terms: Inline[][];
  children: Block[];
}

/** A full grid: with their spans, the cells of each row group cover every column exactly once. */
export interface Table extends Node {
  type: 'table';
  /** `width` is a share of the whole, from 0 to 1, and is given for all columns or none. */
  columns: { width?: number }[];
  head: Row[];
  body: Row[];
  foot: Row[];
}

export interface Row extends Node {
  cells: Cell[];
}

export interface Cell extends Node {
  header: boolean;
  colSpan: number;
  rowSpan: number;
  align?: 'left' | 'center' | 'right' | 'justify';
  valign?: 'top' | 'middle' | 'bottom';
  children: Block[];
}

export type AdmonitionKind = 'note' | 'tip' | 'important' | 'caution' | 'warning' | 'danger';
export type FormalKind = 'example' | 'figure' | 'table' | 'equation' | 'procedure';

/** Blocks that belong together. A `group` has no look of its own. */
export interface Box extends Node {
  type: 'box';
  kind: AdmonitionKind | FormalKind | 'sidebar' | 'quote' | 'abstract' | 'group';
  /** Generated words, such as `Note` or `Example 3.1`. */
  label?: string;
  title?: Inline[];
  children: Block[];
}

/** Where `Manual.index` is printed. */
export interface IndexBlock extends Node {
  type: 'index';
}

export interface IndexGroup {
  /** A letter, or the word for symbols. */
  heading: string;
  entries: IndexEntry[];
}

export interface IndexEntry {
  term: string;
  /** The ids of the places where the term is marked. */
  targets: string[];
  see: string[];
  seeAlso: string[];
  entries: IndexEntry[];
}

/** Text, or a node within a line. Outside listings, white space is already collapsed and trimmed. */
export type Inline =
  string | Styled | Link | Reference | Image | Footnote | Anchor | Callout | LineBreak | Token;

/** A `plain` run has no look of its own, and is there to carry roles. */
export type Style =
  | 'plain'
  | 'emphasis'
  | 'strong'
  | 'underline'
  | 'strike'
  | 'code'
  | 'input'
  | 'variable'
  | 'key'
  | 'gui'
  | 'term'
  | 'cite'
  | 'abbreviation'
  | 'subscript'
  | 'superscript';

export interface Styled extends Node {
  type: 'styled';
  style: Style;
  /** The DocBook element's name, such as `classname`. */
  element: string;
  children: Inline[];
}

/** A link out of the manual. Its URL is relative or has a harmless scheme. Links never nest. */
export interface Link extends Node {
  type: 'link';
  url: string;
  children: Inline[];
}

/** A link within the manual. A broken one is plain text instead. */
export interface Reference extends Node {
  type: 'reference';
  target: string;
  children: Inline[];
}

/** A missing image is its alternative text instead. */
export interface Image extends Node {
  type: 'image';
  /** A key of `Manual.images` and a safe path for the output, or a URL where `remote`. */
  src: string;
  /** No writer fetches a remote image: it links to it. */
  remote: boolean;
  alt: string;
  /** A percentage, or a length in px, pt, cm, mm, in or em. */
  width?: string;
}

export interface Footnote extends Node {
  type: 'footnote';
  id: string;
  /** Counted from 1 in each chapter. */
  number: number;
  children: Block[];
}

export interface Anchor extends Node {
  type: 'anchor';
  id: string;
}

/** A numbered mark in a listing, or before its explanation. */
export interface Callout extends Node {
  type: 'callout';
  number: number;
}

export interface LineBreak extends Node {
  type: 'break';
}

export type TokenKind =
  | 'comment'
  | 'keyword'
  | 'string'
  | 'number'
  | 'function'
  | 'type'
  | 'variable'
  | 'tag'
  | 'attribute'
  | 'inserted'
  | 'deleted';

/** A coloured run of code. Only highlighting makes these. */
export interface Token {
  type: 'token';
  kind: TokenKind;
  text: string;
}
