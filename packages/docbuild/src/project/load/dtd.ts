import type { Place } from '../../support/errors/diagnostic';
import { LineCounter } from '../../xml/line-counter';
import { withoutDeclaration, type DoctypeDeclaration } from '../../xml/prolog';
import { isStandardDtd } from '../../xml/standard-entities';
import { NESTING_COST, whyNot, type Reader } from './reader';

export interface Entity extends Place {
  name: string;
  /** An internal entity's replacement text. */
  value?: string;
  publicId?: string;
  systemId?: string;
  /** True for an image or other data that is not XML. */
  unparsed?: boolean;
}

const LITERAL = `"[^"]*"|'[^']*'`;
const TOKEN = new RegExp(
  [
    '\\s+|<!--[^]*?-->|<\\?[^]*?\\?>|\\]\\]>',
    '%(?<reference>[^\\s%;<>]+);',
    '<!\\[\\s*(?<condition>[^\\s[]+)\\s*\\[',
    `<!(?<keyword>ENTITY|ELEMENT|ATTLIST|NOTATION)(?<body>(?:[^"'<>]|${LITERAL})*)>`,
  ].join('|'),
  'y',
);
const ENTITY = new RegExp(
  `^\\s+(?<parameter>%\\s+)?(?<name>[^\\s%"']+)\\s+(?:(?<value>${LITERAL})|` +
    `(?:SYSTEM|PUBLIC\\s*(?<publicId>${LITERAL}))\\s*(?<systemId>${LITERAL})?(?<data>\\s+NDATA\\s+\\S+)?)\\s*$`,
);
const IN_VALUE = /%([^\s%;<>&"']+);|&#(x[\da-fA-F]+|\d+);/g;
const OUTSIDE_LITERALS = new RegExp(`${LITERAL}|%([^\\s%;]+);`, 'g');

/** How the validator reads the parts of a DTD that a build has no use for. */
export interface DtdHooks {
  /** Asked first for each external entity's file. */
  locate(entity: Entity): string | undefined;
  /** `body` has its parameter entities replaced. */
  declare(keyword: 'ELEMENT' | 'ATTLIST', body: string, place: Place): void;
}

/** The general entities that a DOCTYPE declares. Content models are the validator's business. */
export function readEntities(
  doctype: DoctypeDeclaration,
  file: string,
  reader: Reader,
  hooks?: DtdHooks,
): Map<string, Entity> {
  const dtd = new Dtd(reader, hooks);
  dtd.read(doctype.subset, { file, line: doctype.subsetLine });
  const { publicId, systemId, line } = doctype;
  if (systemId) dtd.readExternal({ name: '', publicId, systemId, file, line }, { file, line });
  return dtd.general;
}

class Dtd {
  readonly general = new Map<string, Entity>();
  private readonly parameters = new Map<string, Entity>();
  /** A second reading could declare nothing new. */
  private readonly seen = new Set<string>();
  private readonly active: string[] = [];

  constructor(
    private readonly reader: Reader,
    private readonly hooks?: DtdHooks,
  ) {}

  /** False after a fault in the syntax. */
  read(text: string, start: Place): boolean {
    const lines = new LineCounter(text, start.file, start.line);
    for (let offset = 0; offset < text.length;) {
      TOKEN.lastIndex = offset;
      const token = TOKEN.exec(text);
      const place = { file: start.file, line: lines.placeOf(offset).line };
      if (!token) return this.malformed(place, 'this is not a whole DTD declaration');
      offset += token[0].length;
      const { reference, condition, keyword, body } = token.groups!;
      if (reference) this.include(reference, place);
      else if (keyword === 'ENTITY' && !this.declare(body!, place)) return false;
      else if (keyword === 'ELEMENT' || keyword === 'ATTLIST') {
        this.hooks?.declare(keyword, this.replaceParameters(body!, place), place);
      } else if (condition && this.replaceParameters(condition, place).trim() !== 'INCLUDE') {
        offset = endOfSection(text, offset);
      }
    }
    return true;
  }

  readExternal(entity: Entity, from: Place): void {
    const { reader } = this;
    const file = this.locate(entity, from);
    if (!file) return;
    const readFile = (dtd: string): true | null => {
      if (this.seen.has(dtd)) return true;
      const text = reader.read(dtd, 'dtd', from);
      this.seen.add(dtd);
      return (text !== null && this.read(withoutDeclaration(text), { file: dtd, line: 1 })) || null;
    };
    reader.withFallback(file, readFile);
    // The first declaration binds, so the original adds just the snippets that are not translated.
    const original = reader.locator.originalOf(file);
    if (original) readFile(original);
  }

  private locate(entity: Entity, from: Place): string | null {
    const { name, publicId, systemId = '', file } = entity;
    const known = this.hooks?.locate(entity);
    if (known) return known;
    if (/(^|\/)docbookx\.dtd$/.test(systemId)) return null;
    const found = this.reader.locator.find(systemId, file);
    if (found.status === 'found') return found.file;
    if (isStandardDtd(publicId, systemId)) return null;
    if (!name) this.reader.lacksDtd = true;
    // A file that no reference needs does no harm, and an entity that it held is reported anyway.
    if (found.status === 'outside' && name) {
      this.reader.faultNotFound('missing-entity-file', from, systemId, found);
    } else this.reader.warn('missing-entity-file', from, whyNot(systemId, found.status));
    return null;
  }

  private include(name: string, place: Place): void {
    this.within(name, place, (entity) => {
      if (entity.value === undefined) this.readExternal(entity, place);
      else this.read(entity.value, entity);
    });
  }

  private declare(body: string, place: Place): boolean {
    const match = ENTITY.exec(body) ?? ENTITY.exec(this.replaceParameters(body, place));
    if (!match) return this.malformed(place, 'this entity declaration is malformed');
    const { parameter, name = '', value, publicId, systemId, data } = match.groups!;
    const table = parameter ? this.parameters : this.general;
    if (table.has(name)) return true;
    table.set(name, {
      ...place,
      name,
      value: value && this.replaceInValue(value.slice(1, -1), place),
      publicId: publicId?.slice(1, -1),
      systemId: systemId?.slice(1, -1),
      unparsed: data !== undefined,
    });
    return true;
  }

  private replaceParameters(text: string, place: Place): string {
    return text.replace(OUTSIDE_LITERALS, (literal, name?: string) =>
      name ? ` ${this.textOf(name, place)} ` : literal,
    );
  }

  private replaceInValue(value: string, place: Place): string {
    return value.replace(IN_VALUE, (reference, name?: string, digits?: string) => {
      if (name) return this.textOf(name, place);
      const point = Number(`0${digits}`);
      // The parser refuses what is left as it is.
      return point > 0x10ffff || (point >= 0xd800 && point <= 0xdfff)
        ? reference
        : String.fromCodePoint(point);
    });
  }

  private textOf(name: string, place: Place): string {
    let text = '';
    this.within(name, place, (entity) => {
      const file = entity.value === undefined ? this.locate(entity, place) : null;
      if (file) this.reader.spendOnRepeat(file, place);
      const external = file && this.reader.read(file, 'dtd', place);
      text = entity.value ?? this.replaceInValue(withoutDeclaration(external ?? ''), place);
    });
    return text;
  }

  // One that is not declared belongs to the DocBook DTD, which is never read.
  private within(name: string, place: Place, use: (entity: Entity) => void): void {
    const entity = this.parameters.get(name);
    if (!entity) return;
    if (this.active.includes(name)) {
      return this.reader.fault('cycle', place, `the entity %${name}; refers to itself`);
    }
    this.reader.spend(
      (entity.value?.length ?? 0) + (this.active.length > 0 ? NESTING_COST : 0),
      place,
    );
    this.reader.checkLimit('maxDepth', this.active.length + 1, place, 'entities nest %d deep');
    this.active.push(name);
    try {
      use(entity);
    } finally {
      this.active.pop();
    }
  }

  private malformed(place: Place, message: string): false {
    this.reader.fault('malformed-xml', place, message);
    return false;
  }
}

function endOfSection(text: string, offset: number): number {
  const bracket = /<!\[|\]\]>/g;
  bracket.lastIndex = offset;
  for (let depth = 1, match; (match = bracket.exec(text));) {
    depth += match[0] === '<![' ? 1 : -1;
    if (depth === 0) return bracket.lastIndex;
  }
  return text.length;
}
