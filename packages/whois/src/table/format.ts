import type { WhoisZone } from '../config/settings';

/** A table has a line for each zone: its name, WHOIS server and RDAP base, with `-` for none. */
export function parseTable(table: string): [name: string, zone: WhoisZone][] {
  return table
    .trim()
    .split('\n')
    .map((line) => {
      const [name, whois, rdap] = line.split(' ').map((cell) => (cell === '-' ? null : cell));
      return [name!, { whois, rdap }];
    });
}

export function formatTable(zones: Iterable<[name: string, zone: WhoisZone]>): string {
  return [...zones]
    .map(([name, { whois, rdap }]) => `${name} ${whois ?? '-'} ${rdap ?? '-'}\n`)
    .join('');
}
