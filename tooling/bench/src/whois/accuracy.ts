import { syncBuiltinESMExports } from 'node:module';
import net from 'node:net';
import { listen, queryOf, readLabels, recorded, statusOf, type Label } from '@zf/conformance/whois';
import { parseWhois } from '@zf/whois';
import { isLikelyDomain, lookup } from 'rdapper';
import { printTable } from '../harness/table';

/** What a library makes of a reply. */
interface Reading {
  readonly status: string;
  readonly created?: string | null;
  readonly expires?: string | null;
  readonly nameservers: readonly string[];
  readonly registrar?: string | null;
}

/** For each value that a label gives, whether the reading counts under the measure. */
type Measure = (label: Label, reading: Reading) => boolean[];

const DATES = ['created', 'expires'] as const;
const isPlain = ({ status }: Label): boolean => status === 'available' || status === 'registered';

const MEASURES: Record<string, Measure> = {
  'False `available`': (label, { status }) =>
    label.status && label.status !== 'available' ? [status === 'available'] : [],
  'Right on `available` or `registered`': (label, { status }) =>
    isPlain(label) ? [status === label.status] : [],
  'Throttling or an error gives no verdict': (label, { status }) =>
    statusOf(label) === 'unknown' ? [status === 'unknown'] : [],
  'Right dates': (label, reading) =>
    DATES.flatMap((field) => (label[field] ? [reading[field]?.slice(0, 10) === label[field]] : [])),
  'Right name server lists': ({ nameservers }, reading) =>
    nameservers?.length ? [setOf(reading.nameservers) === setOf(nameservers)] : [],
  'Right registrars': ({ registrar }, reading) =>
    registrar ? [reading.registrar === registrar] : [],
};

/** Sets both libraries' readings of the recorded WHOIS replies beside their labels. */
export async function printAccuracy(): Promise<void> {
  const labels = readLabels().filter(({ query }) => isLikelyDomain(query));
  const readers = {
    '@zf/whois': labels.map((label): [Label, Reading] => [
      label,
      parseWhois(recorded(label.file), { server: label.server, query: queryOf(label) }),
    ]),
    rdapper: await readWithRdapper(labels),
  };
  printTable(
    `${labels.length} recorded replies about domains. @zf/whois was tuned on them`,
    ['Measure', ...Object.keys(readers)],
    Object.entries(MEASURES).map(([title, measure]) => [
      title,
      ...Object.values(readers).map((readings) =>
        share(readings.flatMap((each) => measure(...each))),
      ),
    ]),
  );
}

/** rdapper exports no parser, so every connection that it opens is led to a server that replays. */
async function readWithRdapper(labels: Label[]): Promise<[Label, Reading][]> {
  let reply: Uint8Array = new Uint8Array();
  const server = net.createServer((socket) =>
    socket.on('error', () => {}).once('data', () => socket.end(reply)),
  );
  const port = await listen(server);
  const { createConnection } = net;
  net.createConnection = () => createConnection(port, '127.0.0.1');
  syncBuiltinESMExports();
  const readings: [Label, Reading][] = [];
  try {
    for (const label of labels) {
      reply = recorded(label.file);
      const { record } = await lookup(label.query, {
        whoisOnly: true,
        followWhoisReferral: false,
        whoisHints: new Proxy({}, { get: () => '127.0.0.1' }),
      });
      readings.push([
        label,
        {
          status: record ? (record.isRegistered ? 'registered' : 'available') : 'unknown',
          created: record?.creationDate,
          expires: record?.expirationDate,
          nameservers: record?.nameservers?.map(({ host }) => host) ?? [],
          registrar: record?.registrar?.name,
        },
      ]);
    }
  } finally {
    net.createConnection = createConnection;
    syncBuiltinESMExports();
    server.close();
  }
  return readings;
}

function setOf(hosts: readonly string[]): string {
  return hosts
    .map((host) => host.toLowerCase().replace(/\.$/, ''))
    .toSorted()
    .join();
}

function share(outcomes: boolean[]): string {
  const count = outcomes.filter(Boolean).length;
  return `${count} of ${outcomes.length} (${((100 * count) / outcomes.length).toFixed(1)}%)`;
}
