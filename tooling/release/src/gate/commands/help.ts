/** A flag, as a command's help lists it. */
export interface Flag {
  /** Its short and long spellings. */
  names: string[];
  value: 'none' | 'optional' | 'required';
  isRepeatable: boolean;
  choices: string[] | null;
}

/** A positional argument. */
export interface Argument {
  name: string;
  isRequired: boolean;
  isVariadic: boolean;
  choices: string[] | null;
}

/** What the help of one command says that it takes. */
export interface Help {
  /** The words after the program's name. A word with aliases is `name|alias`. */
  path: string[];
  arguments: Argument[];
  flags: Flag[];
}

/** Reads one or more pages of help, as commander prints them. */
export function parseHelp(text: string): Help[] {
  return text
    .split(/^Usage: /m)
    .slice(1)
    .map(parsePage);
}

function parsePage(page: string): Help {
  const [usage = '', ...lines] = page.replace(/\r?\n {3,}(?=\S)/g, '  ').split(/\r?\n/);
  const words = usage.split(' ').slice(1);
  const rows = lines
    .filter((line) => line.startsWith('  '))
    .map((line) => {
      const [term = '', ...description] = line.trim().split(/ {2,}/);
      return { term, description: description.join(' ') };
    });
  const positional = words.filter((word) => /^[<[]/.test(word) && word !== '[options]');
  return {
    path: words.filter((word) => /^\w/.test(word)),
    arguments: positional
      .filter((word) => word !== '[command]')
      .map((word) => {
        const name = word.replace(/[<>[\].]/g, '');
        return {
          name,
          isRequired: word.startsWith('<'),
          isVariadic: word.includes('...'),
          choices: choicesIn(rows.find(({ term }) => term === name)?.description ?? ''),
        };
      }),
    flags: rows
      .filter(({ term }) => /^--?\w/.test(term))
      .map(({ term, description }) => ({
        names: term.split(/[, ]+/).filter((word) => word.startsWith('-')),
        value: valueIn(term),
        isRepeatable: /\brepeatable\b/.test(description) || term.includes('...'),
        choices: choicesIn(description),
      })),
  };
}

function valueIn(term: string): Flag['value'] {
  const bracket = / ([<[])/.exec(term)?.[1];
  if (!bracket) return 'none';
  return bracket === '<' ? 'required' : 'optional';
}

function choicesIn(description: string): string[] | null {
  return /choices: ((?:"[^"]*"(?:, )?)+)/.exec(description)?.[1]?.match(/"[^"]*"/g) ?? null;
}
