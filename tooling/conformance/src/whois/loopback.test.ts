import { readdirSync } from 'node:fs';
import http from 'node:http';
import net from 'node:net';
import { parseRdap, Whois, WhoisConfig } from '@zf/whois';
import { corpusPath } from '../support/corpus';
import { report } from '../support/report';
import { listen, readLabels, recorded, statusOf } from './replay';

const AT_ONCE = {
  rate: Infinity,
  serverRate: Infinity,
  retries: 0,
  cache: null,
  followReferrals: false,
};

test.each([
  ['com', 'whois.verisign-grs.com', 'domain '],
  ['de', 'whois.denic.de', '-T dn,ace '],
  ['uk', 'whois.nic.uk', ''],
])('the recorded .%s replies, replayed over TCP', async (tld, host, prefix) => {
  const labels = readLabels().filter(
    (label) => label.server === host && label.status && label.query.endsWith(`.${tld}`),
  );
  let reply, line;
  const server = net.createServer((socket) =>
    socket.once('data', (data) => ((line = String(data)), socket.end(reply))),
  );
  const port = await listen(server);
  try {
    for (const label of labels) {
      reply = recorded(label.file);
      const result = await new Whois({
        ...AT_ONCE,
        config: { zones: { [tld]: { whois: host } } },
        resolver: () => ['127.0.0.1'],
        connector: () => net.connect(port, '127.0.0.1'),
      }).query(label.query);
      expect([label.file, result.status, line]).toEqual([
        label.file,
        statusOf(label),
        `${prefix}${result.query}\r\n`,
      ]);
    }
  } finally {
    server.close();
  }
  report(`.${tld}: ${labels.length} of ${labels.length} verdicts as labelled`);
  expect(labels.length).toBeGreaterThan(1);
});

// The corpus has no labels for these; the values were read off the files by a model.
const network = (networkName, start, end) => ({ networkName, range: { start, end } });
const APNIC = network('APNIC-LABS', '1.1.1.0', '1.1.1.255');
const GOOGLE = network('GOOGLE-IPV6', '2001:4860::', '2001:4860:ffff:ffff:ffff:ffff:ffff:ffff');
const RDAP = [
  [
    'asn.json',
    'AS13335',
    { ...network('CLOUDFLARENET', 'AS13335', 'AS13335'), created: '2010-07-14T18:35:57-04:00' },
  ],
  ['cidr_v4.json', '1.1.1.0/24', { ...APNIC, referral: null }],
  ['cidr_v6.json', '2001:4860::/32', GOOGLE],
  [
    'domain-example.cz.json',
    'example.cz',
    {
      registrar: 'REG-INTERNET-CZ',
      created: '2004-08-30T22:55:00Z',
      nameservers: ['ns2.pipni.cz', 'ns3.pipni.cz', 'ns.pipni.cz'],
    },
  ],
  [
    'domain1.json',
    'google.com',
    {
      registrar: 'MarkMonitor Inc.',
      expires: '2028-09-14T04:00:00Z',
      updated: null,
      dnssec: true,
      registrarIanaId: '292',
      referral: 'https://rdap.markmonitor.com/rdap/domain/GOOGLE.COM',
    },
  ],
  [
    'domain2.json',
    'norway.no',
    { registrar: 'Domeneshop AS', created: '2017-01-24T12:09:23Z', expires: null },
  ],
  [
    'domain3.json',
    'themarquetry.com',
    {
      statusCodes: ['client transfer prohibited'],
      nameservers: ['ns1.dns-parking.com', 'ns2.dns-parking.com'],
    },
  ],
  ['ip_v4.json', '1.1.1.1', APNIC],
  ['ip_v4_2.json', '130.59.31.80', network('SWITCH-LAN', '130.59.0.0', '130.59.255.255')],
  ['ip_v4_3.json', '13.72.183.192', network('MSFT', '13.64.0.0', '13.107.255.255')],
  ['ip_v6.json', '2001:4860:4860::8888', GOOGLE],
];

test('the recorded RDAP replies, parsed and replayed over HTTP', async () => {
  expect(RDAP.map(([file]) => file).sort()).toEqual(
    readdirSync(corpusPath('whois', 'rdap')).sort(),
  );
  let reply;
  const server = http.createServer((_, response) => response.end(reply));
  const zones = { '*': { rdap: `http://127.0.0.1:${await listen(server)}/` } };
  const whois = new Whois({ ...AT_ONCE, config: { replace: true, zones } });
  try {
    for (const [file, query, fields] of RDAP) {
      reply = recorded('rdap', file);
      expect(parseRdap(reply)).toMatchObject({ status: 'registered', ...fields });
      expect(await whois.query(query)).toMatchObject({ status: 'registered', ...fields });
    }
  } finally {
    server.close();
  }
  report(`RDAP: ${RDAP.length} of ${RDAP.length} replies`);
});

test("the built-in table has IANA's servers for every top-level domain", () => {
  const config = new WhoisConfig();
  const xml = config.toXml();
  const tlds = JSON.parse(recorded('iana', 'tlds.json').toString());
  const slashed = (url) => url?.replace(/\/?$/, '/');
  for (const { tld, whois, rdap } of tlds) {
    // Under some, such as .ck, every second-level name is a public suffix.
    const name = `a.zf-test.${tld}`;
    expect(xml.includes(`<zone name="${tld}"`)).toBe(true);
    expect([config.getWhoisServer(name), slashed(config.getRdapServer(name))]).toEqual([
      // Where IANA names no server, GNU whois may.
      whois ?? config.getWhoisServer(name),
      slashed(rdap),
    ]);
  }
  report(`table: ${tlds.length} top-level domains`);
});
