import type { Requirement } from '../route/requirement';

const COMMON = ['example', '1', 'an-example', '2026', 'A'];
const CHARACTERS = [...'a1Ax-_.0äбαの語~ '];
const TOKEN =
  /\[(?:\\.|[^\]\\])*\]|\\[pPu]\{[^}]*\}|\\u\w{4}|\\x\w{2}|\\.|\(\?<?[=!]|\((?:\?:|\?<\w+>)?|\{\d+(?:,\d*)?\}\??|[*+?]\??|./gsu;

/** Values that a variable with this requirement takes. Empty when none can be found. */
export function examplesFor(requirement: Requirement | null): string[] {
  if (!requirement) return COMMON.slice(0, 3);
  const tokens = requirement.source.match(TOKEN) ?? [];
  const candidates = [...COMMON, ...generate(tokens, requirement.flags)];
  return [...new Set(candidates)].filter((value) => value !== '' && requirement.accepts(value));
}

/** A short match of each alternative, up to the end of the group. It consumes the tokens. */
function generate(tokens: string[], flags: string): string[] {
  const alternatives: string[] = [];
  let atoms: string[] = [];
  for (let token; (token = tokens.shift()) !== undefined && token !== ')';) {
    if (token === '|') {
      alternatives.push(atoms.join(''));
      atoms = [];
    } else if (token.startsWith('(')) {
      const [first = ''] = generate(tokens, flags);
      atoms.push(/[=!]$/.test(token) ? '' : first);
    } else if (/^(?:[*+?]|\{\d)/.test(token)) {
      atoms.push((atoms.pop() ?? '').repeat(Math.max(1, parseInt(token.slice(1)) || 1)));
    } else atoms.push(characterFor(token, flags));
  }
  return [...alternatives, atoms.join('')];
}

function characterFor(token: string, flags: string): string {
  if (/^(?:[$^]|\\[bB])$/.test(token)) return '';
  if (!/^[[\\.]/.test(token)) return token;
  try {
    const expression = new RegExp(token, flags.replace(/[gy]/g, ''));
    return [...CHARACTERS, ...token].find((character) => expression.test(character)) ?? '';
  } catch {
    // A back reference, which means nothing by itself.
    return '';
  }
}
