import type { Range, SourceAttribute } from '../source/nodes';
import { Tokenizer } from './tokenizer';

/** A start tag, found without regard to what is around it. */
export interface SkimmedTag {
  /** Without its prefix. */
  name: string;
  /** With references left as written. A tag that is broken has none. */
  attributes: readonly SourceAttribute[];
}

/** The start tags of a text, however malformed it is. `inEntities` adds those in a DTD's values. */
export function* skimTags(text: string, { inEntities = false } = {}): Generator<SkimmedTag> {
  const tokens = new Tokenizer(text);
  for (let type; (type = tokens.next()) !== 'end';) {
    const { name, attributes, start } = tokens;
    if (type === 'start-tag' || (type === 'invalid' && name)) {
      yield { name: name.slice(name.indexOf(':') + 1), attributes };
    } else if (type === 'declaration' && inEntities) tokens.end = start + 2;
  }
}

/**
 * The comments of a text, however malformed it is: each `<!--` outside CDATA, in a DTD too. Stored
 * content hashes depend on this rule, so it can never change.
 */
export function* skimComments(text: string): Generator<Range> {
  const tokens = new Tokenizer(text, false);
  for (let at = text.indexOf('<!'); at >= 0; at = text.indexOf('<!', tokens.end)) {
    const isWanted = text.startsWith('--', at + 2) || text.startsWith('[CDATA[', at + 2);
    tokens.end = isWanted ? at : at + 2;
    if (isWanted && tokens.next() === 'comment') yield { start: at, end: tokens.end };
  }
}

/** The value of a tag's attribute. */
export function valueOf({ attributes }: SkimmedTag, name: string): string | undefined {
  return attributes.find((attribute) => attribute.name === name)?.value;
}
