import { helpOf } from '../../api/command-report';
import { parseHelp, type Argument, type Flag, type Help } from './help';

/** What a command line that worked with the `released` help would find broken in `script`. */
export function compareCommands(name: string, released: Help[], script: string): string[] {
  const inherited = new Map<string, Flag[]>();
  return released.flatMap((before) => {
    const spellings = before.path.reduce<string[][]>(
      (paths, word) => paths.flatMap((path) => word.split('|').map((alias) => [...path, alias])),
      [[]],
    );
    return spellings.flatMap((path) => {
      const command = [name, ...path].join(' ');
      const [now] = parseHelp(helpOf(script, path));
      // Asked about an unknown command, commander prints the help of its parent.
      if (now?.path.length !== path.length) return [`${command} is removed`];
      const flags = [...now.flags, ...(inherited.get(path.slice(0, -1).join(' ')) ?? [])];
      inherited.set(path.join(' '), flags);
      return [
        ...compareArguments(before.arguments, now.arguments),
        ...before.flags.flatMap((flag) => compareFlag(flag, flags)),
      ].map((reason) => `${command}: ${reason}`);
    });
  });
}

function compareFlag(released: Flag, flags: Flag[]): string[] {
  return released.names.flatMap((name) => {
    const current = flags.find(({ names }) => names.includes(name));
    if (!current) return [`${name} is removed`];
    if (current.value === 'required' && released.value !== 'required') {
      return [`${name} now needs a value`];
    }
    if (current.value === 'none' && released.value !== 'none') {
      return [`${name} no longer takes a value`];
    }
    if (current.value === 'optional' && released.value === 'none') {
      return [`${name} now takes the next argument as its value`];
    }
    if (released.isRepeatable && !current.isRepeatable) return [`${name} is no longer repeatable`];
    return compareChoices(name, released.choices, current.choices);
  });
}

function compareArguments(released: Argument[], current: Argument[]): string[] {
  const required = (list: Argument[]): Argument[] => list.filter(({ isRequired }) => isRequired);
  const added = required(current).slice(required(released).length);
  const last = current.at(-1);
  return [
    ...added.map(({ name }) => `<${name}> is now required`),
    ...released.flatMap(({ name, isVariadic, choices }, index) => {
      const now = current[index] ?? (last?.isVariadic ? last : undefined);
      if (!now) return [`<${name}> is removed`];
      if (isVariadic && !last?.isVariadic) return [`<${name}> now takes only one value`];
      const place = current.findIndex((argument) => argument.name === name);
      if (place >= 0 && place !== index && !isVariadic) return [`<${name}> has moved`];
      return compareChoices(`<${name}>`, choices, now.choices);
    }),
  ];
}

function compareChoices(
  name: string,
  released: string[] | null,
  current: string[] | null,
): string[] {
  if (!current) return [];
  if (!released) return [`${name} now takes only ${current.join(', ')}`];
  const lost = released.filter((choice) => !current.includes(choice));
  return lost.map((choice) => `${name} no longer takes ${choice}`);
}
