import { dayOf } from '../support/inputs/environment';
import { languageTag } from '../support/words';
import type { XmlInstruction } from '../xml/types';
import { placeOf } from './content';
import type { Inline } from './types';

interface When {
  date: Date;
  language: string;
}

/** What a processing instruction prints. Most are for other toolchains, and print nothing. */
export function convertInstruction(instruction: XmlInstruction, when: When): Inline[] {
  if (/^(linebreak|line-break|lb|asciidoc-br)$/.test(instruction.target)) {
    return [{ type: 'break', ...placeOf(instruction) }];
  }
  if (instruction.target !== 'dbtimestamp') return [];
  const format = /format\s*=\s*(["'])(.*?)\1/.exec(instruction.body)?.[2] ?? 'x';
  return [format.replace(/[a-zA-Z]/g, (letter) => dateField(letter, when) ?? letter)];
}

const NAMED_FIELDS: Record<string, Intl.DateTimeFormatOptions> = {
  a: { weekday: 'short' },
  A: { weekday: 'long' },
  b: { month: 'short' },
  B: { month: 'long' },
};

// The letters are those of docbook-xsl. UTC keeps a build the same wherever it is made.
function dateField(letter: string, { date: time, language }: When): string | undefined {
  const date = 'HMSXc'.includes(letter) ? time : dayOf(time);
  const named = NAMED_FIELDS[letter];
  if (named) return date.toLocaleString(languageTag(language), { ...named, timeZone: 'UTC' });
  const [Y, m, d, H, M, S] = date.toISOString().split(/\D/);
  const [x, X] = [`${Y}-${m}-${d}`, `${H}:${M}:${S}`];
  const fields: Record<string, string | undefined> = { Y, m, d, H, M, S, x, X, c: `${x}T${X}Z` };
  return fields[letter];
}
