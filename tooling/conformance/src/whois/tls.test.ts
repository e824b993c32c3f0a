import { execFile, execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import https from 'node:https';
import net from 'node:net';
import path from 'node:path';
import { promisify } from 'node:util';
import { findProgram } from '../support/programs';
import { scratchFolder } from '../support/scratch';
import { listen } from './replay';

const folder = scratchFolder();
const [key, cert] = ['key.pem', 'cert.pem'].map((name) => path.join(folder, name));

// Node reads extra authorities only as it starts, so the client is a process of its own.
const CLIENT = `
  import { Whois } from '@zf/whois';
  const base = (host) => ({ rdap: 'https://' + host + ':' + process.argv[1] });
  const results = await new Whois({
    config: { replace: true, zones: { good: base('rdap.example'), bad: base('other.example') } },
    resolver: () => ['127.0.0.1'],
    proxy: process.env.TEST_PROXY ?? null,
    rate: Infinity,
    serverRate: Infinity,
    serverConcurrency: 1,
  }).query(['a.good', 'b.good', 'downgrade.good', 'a.bad']);
  console.log(results.map(({ status, error }) => error?.cause?.code ?? error?.code ?? status).join(' '));`;

test('RDAP over TLS checks the certificate, reuses its connection and refuses a downgrade, also through a proxy', async () => {
  const request =
    'req -x509 -newkey rsa:2048 -nodes -subj /CN=test -addext subjectAltName=DNS:rdap.example';
  execFileSync(findProgram('openssl'), [...request.split(' '), '-keyout', key, '-out', cert], {
    stdio: 'pipe',
  });
  const sockets = new Set();
  const server = https.createServer(
    { key: readFileSync(key), cert: readFileSync(cert) },
    ({ url, socket }, response) => {
      sockets.add(socket);
      if (url.includes('downgrade'))
        response.writeHead(302, { location: `http://rdap.example:${port}${url}` });
      else response.writeHead(404, { 'content-type': 'application/rdap+json' });
      response.end();
    },
  );
  const port = await listen(server);
  const tunnels = [];
  const proxy = https.createServer({ key: readFileSync(key), cert: readFileSync(cert) });
  proxy.on('connect', ({ url }, socket) => {
    tunnels.push(url);
    const upstream = net.connect(port, '127.0.0.1');
    socket.write('HTTP/1.1 200 OK\r\n\r\n');
    socket
      .on('error', () => {})
      .pipe(upstream.on('error', () => {}))
      .pipe(socket);
  });
  const TEST_PROXY = `https://rdap.example:${await listen(proxy)}`;
  const run = async (env) => {
    const args = ['--input-type=module', '-e', CLIENT, `${port}`];
    return (await promisify(execFile)(process.execPath, args, { env: { ...process.env, ...env } }))
      .stdout;
  };
  try {
    expect(await run({ NODE_EXTRA_CA_CERTS: cert })).toBe(
      'available available UNSAFE_REFERRAL ERR_TLS_CERT_ALTNAME_INVALID\n',
    );
    expect([...sockets].map((socket) => socket.servername)).toEqual(['rdap.example']);
    expect(await run({})).toMatch(/^(DEPTH_ZERO_SELF_SIGNED_CERT\s){4}$/);
    expect(await run({ NODE_EXTRA_CA_CERTS: cert, TEST_PROXY, NO_PROXY: '', no_proxy: '' })).toBe(
      'available available UNSAFE_REFERRAL ERR_TLS_CERT_ALTNAME_INVALID\n',
    );
    expect(tunnels.toSorted()).toEqual([`other.example:${port}`, `rdap.example:${port}`]);
  } finally {
    proxy.close();
    server.close();
  }
});
