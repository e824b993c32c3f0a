/** The servers of a zone. With neither, its names cannot be looked up. */
export interface WhoisZone {
  /** `host` or `host:port`. */
  readonly whois?: string | null;
  /** The base URL, to which `domain/NAME` is added. */
  readonly rdap?: string | null;
}

/** A table has a line for each zone: its name, WHOIS server and RDAP base, with `-` for none. */
export function parseTable(table: string): [name: string, zone: WhoisZone][] {
  return table
    .trim()
    .split('\n')
    .map((line) => {
      const [name = '', ...cells] = line.split(' ');
      const [whois, rdap] = cells.map((cell) => (cell === '-' ? null : cell));
      return [name, { whois, rdap }];
    });
}

/** The reverse of `parseTable`. */
export function formatTable(zones: Iterable<[name: string, zone: WhoisZone]>): string {
  return [...zones]
    .map(([name, { whois, rdap }]) => `${name} ${whois ?? '-'} ${rdap ?? '-'}\n`)
    .join('');
}
