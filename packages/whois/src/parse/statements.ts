import type { Line } from './lines';
import type { Matchers } from './patterns';
import type { PatternKind } from './wordings';

export type Meaning = Exclude<PatternKind, 'boilerplate'>;

/** The first line of a reply that has each meaning. */
export type Statements = Partial<Record<Meaning, string>>;

// Some registries append "No entries found" to a rate-limit notice, so refusals are tested first.
const OBJECTIONS = ['throttled', 'refused', 'invalid', 'reserved', 'registered'] as const;

/** A word that makes the rest of its sentence a warning about what could happen. */
const CONDITION =
  /\b(?:if|may|might|unless|whether|should|when|will|could(?! not)|in (?:the )?(?:case|event)|agree|not to|right to|including)\b/i;
const MARKS = /^[\s%#;*>=!-]+|(?<![\s*<=#])[\s*<=#]+$/g;
/** The shortest line that may have been wrapped, and the shortest that is a paragraph in itself. */
const WRAPPED_LENGTH = 45;
const PARAGRAPH_LENGTH = 200;

/** Reads the sentences of a reply. `query` is masked, as a name may spell a wording. */
export function readStatements(
  lines: readonly Line[],
  matchers: Matchers,
  query: string | undefined,
): Statements {
  const statements: Statements = {};
  const texts = lines.map((line) => normalise(line.text, query));
  for (let start = 0; start < texts.length; start++) {
    const end = texts.indexOf('', start);
    const paragraph = texts.slice(start, end < 0 ? undefined : end);
    for (const [index, meaning] of readParagraph(paragraph, matchers).entries()) {
      if (meaning) statements[meaning] ??= lines[start + index]!.text;
    }
    start += paragraph.length;
  }
  return statements;
}

function readParagraph(texts: string[], matchers: Matchers): (Meaning | null)[] {
  const wrapped = texts.filter((text) => text.length >= WRAPPED_LENGTH);
  const isNotice = wrapped.length >= 3 && wrapped.some((text) => isBoilerplate(text, matchers));
  let lead = '';
  return texts.map((text, index) => {
    const previous = texts[index - 1] ?? '';
    lead = carriesOn(previous, text) ? `${lead} ${previous}`.slice(-PARAGRAPH_LENGTH * 2) : '';
    const meaning = meaningOf(text, lead, matchers);
    // Legal notices are full of alarming words, but a message may stand right beside one.
    const runsOn = text.length >= WRAPPED_LENGTH && index < texts.length - 1 && !/[.!]$/.test(text);
    return meaning === 'doubtful' && isNotice && runsOn ? null : meaning;
  });
}

/** What a status field's value means. */
export function statusMeaning(value: string, matchers: Matchers): Meaning | null {
  return meaningOf(`status: ${normalise(value.replace(/^"|"$/g, ''), undefined)}`, '', matchers);
}

function normalise(text: string, query: string | undefined): string {
  const plain = text.replace(MARKS, '').replace(/\s+/g, ' ');
  const at = query ? plain.toLowerCase().indexOf(query) : -1;
  return at < 0 ? plain : `${plain.slice(0, at)}{query}${plain.slice(at + query!.length)}`;
}

/** Whether a line continues the sentence of the one before. */
function carriesOn(previous: string, text: string): boolean {
  if (previous.length < WRAPPED_LENGTH || /[.!?]$/.test(previous)) return false;
  const isShouted = !/[a-z]/.test(previous) && /[A-Z]{2} [A-Z]{2}/.test(previous);
  return isShouted || /^["'(]|^[a-z]+(?:[ ,)]|\.(?!\w)|$)/.test(text);
}

/** `lead` is the text of the lines that this one continues. */
function meaningOf(text: string, lead: string, matchers: Matchers): Meaning | null {
  const isStated = (kind: PatternKind, subject: string): boolean =>
    matchers[kind].some((pattern) => {
      const at = subject.search(pattern);
      return at >= 0 && !isConditional(`${lead} ${subject.slice(0, at)}`);
    });

  const objection = OBJECTIONS.find((kind) => isStated(kind, text));
  if (objection) return objection;
  const isProse = lead !== '' || text.length >= PARAGRAPH_LENGTH;
  if (isProse || isBoilerplate(text, matchers)) return null;
  const available = matchers.available.find((pattern) => pattern.test(text));
  if (isStated('doubtful', available ? text.replace(available, '') : text)) return 'doubtful';
  return available ? 'available' : null;
}

function isBoilerplate(text: string, matchers: Matchers): boolean {
  return matchers.boilerplate.some((pattern) => pattern.test(text));
}

function isConditional(before: string): boolean {
  return CONDITION.test(
    before.slice(Math.max(before.lastIndexOf('. '), before.lastIndexOf('!'), 0)),
  );
}
