import { narrowest } from '../target/address';
import type { Line } from './lines';
import { readHost, readRange } from './values';

/**
 * The part of a reply that is about the query. A reply may also hold look-alike names, the parent
 * zone or the enclosing networks.
 */
export function ownLines(lines: readonly Line[], query: string | undefined): readonly Line[] {
  const networks = indexesOf(lines, 'range').flatMap((index) => {
    const block = readRange(lines[index]!.value);
    return block ? [{ index, block }] : [];
  });
  const domains = indexesOf(lines, 'domain').filter((index) => lines[index]!.value !== '');
  if (networks.length > 0 && domains.length === 0) {
    // registro.br lists an AS number among the fields of a network.
    const peers = networks.filter(({ block }) => block.family === networks[0]!.block.family);
    const { index } = narrowest(peers)!;
    return lines.slice(index, peers.find((other) => other.index > index)?.index);
  }
  if (query === undefined || domains.length === 0) return lines;

  const nameAt = (index: number): string =>
    readHost(lines[index]!.value) ?? lines[index]!.value.toLowerCase();
  const own = domains.find((index) => nameAt(index) === query);
  if (own === undefined) {
    const isParent = domains.every((index) => query.endsWith(`.${nameAt(index)}`));
    return isParent ? lines.filter((line) => !line.field || line.field === 'referral') : lines;
  }
  const hasEarlierRecord = own !== domains[0] || lines.some((line) => line.key === 'servername');
  const next = domains.find(
    (index) => index > own && lines[index]!.key === lines[own]!.key && nameAt(index) !== query,
  );
  return hasEarlierRecord || next ? lines.slice(hasEarlierRecord ? own : 0, next) : lines;
}

function indexesOf(lines: readonly Line[], field: Line['field']): number[] {
  const indexes: number[] = [];
  for (let index = 0; index < lines.length; index++) {
    if (lines[index]!.field === field) indexes.push(index);
  }
  return indexes;
}
