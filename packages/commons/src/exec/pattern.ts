import { CommonsError } from '../support/commons-error';

/** A word of a pattern: literal text, or the name in a `{placeholder}`. */
export type Word = { text: string } | { command: string };

const TOKEN =
  /(?<space>\s+)|(?<pipe>\|)|\{(?<command>[^{}]+)\}|(?<text>(?:[^\s|&;<>`$'"{]|\$(?![\w({])|\{\}|'[^']*'|"[^"]*")+)/y;

const ADVICE: Record<string, string> = {
  '>': 'call setStdoutFile() or setStderrFile()',
  '<': 'call setStdin()',
  '&': 'execute one operation after the other',
  ';': 'execute one operation after the other',
  $: 'pass the value with addArg()',
  '`': 'pass the value with addArg()',
};

/** Splits a pattern into its stages, and each into words. Quotes group, and nothing escapes. */
export function parsePattern(pattern: string): Word[][] {
  let stage: Word[] = [];
  const stages = [stage];
  let previous: 'word' | 'gap' = 'gap';
  for (let index = 0; index < pattern.length; index = TOKEN.lastIndex) {
    TOKEN.lastIndex = index;
    const { space, pipe, command, text } = TOKEN.exec(pattern)?.groups ?? {};
    if (pipe) {
      if (stage.length === 0) throw invalidPattern(index, 'there is no command before this |');
      stages.push((stage = []));
    } else if (!space) {
      if (previous === 'word' || (command ?? text) === undefined) throw unexpected(pattern, index);
      stage.push(command === undefined ? { text: unquote(text ?? '') } : { command });
    }
    previous = (space ?? pipe) ? 'gap' : 'word';
  }
  if (stage.length === 0) throw invalidPattern(pattern.length, 'a command is missing');
  return stages;
}

/** The distinct placeholders of a parsed pattern. */
export function commandsOf(stages: Word[][]): string[] {
  const commands = new Set<string>();
  for (const words of stages)
    for (const word of words) if ('command' in word) commands.add(word.command);
  return [...commands];
}

/** What to do in place of a character that only a shell understands. Undefined for any other. */
export function shellAdvice(character: string): string | undefined {
  const advice = ADVICE[character];
  return advice && `${character} needs a shell, and none is used; ${advice}`;
}

function unquote(text: string): string {
  return text.replace(/'[^']*'|"[^"]*"/g, (quoted) => quoted.slice(1, -1));
}

function unexpected(pattern: string, index: number): CommonsError {
  const character = pattern.charAt(index);
  const advice = shellAdvice(character);
  if (advice) return invalidPattern(index, advice);
  const isUnclosed = `'"`.includes(character) && !pattern.includes(character, index + 1);
  if (isUnclosed) return invalidPattern(index, `this ${character} is never closed`);
  return invalidPattern(index, 'a placeholder is a whole word in braces, such as {grep}');
}

function invalidPattern(index: number, reason: string): CommonsError {
  const column = index + 1;
  return new CommonsError('INVALID_OPTION', `pattern, column ${column}: ${reason}`, {
    option: 'pattern',
    column,
  });
}
