import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import http from 'node:http';
import net from 'node:net';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { WhoisConfig } from '@zf/whois';
import { report } from '../support/report';
import { scratchFolder } from '../support/scratch';
import { listen } from './replay';

const BIN = fileURLToPath(new URL('../../node_modules/@zf/whois/bin/zf-whois.js', import.meta.url));
/** Just over the 60 seconds from which a wait is a pause, and no longer a retry. */
const PAUSE = 61;
const folder = scratchFolder();

test('5,000 names survive a kill, a long pause and a dead server, each answered once', async () => {
  const names = ['paused', 'dead', 'plain'].flatMap((tld, index) =>
    Array.from({ length: index === 0 ? 2000 : 1500 }, (_, n) => `n${n}.${tld}`),
  );
  const isTaken = (name) => parseInt(name.slice(1)) % 3 === 0;
  const answers = [];
  let [child, pauseEnd, requestsInPause, deadAttempts] = [undefined, 0, 0, 0];
  let isResumed = false;
  const answer = (name) => {
    if (answers.push({ name, at: Date.now() }) === 1500) child.kill('SIGKILL');
    return isTaken(name);
  };
  const rdap = http.createServer(({ url }, response) => {
    if (isResumed && pauseEnd === 0) pauseEnd = Date.now() + PAUSE * 1000;
    if (Date.now() < pauseEnd) {
      requestsInPause++;
      return response.writeHead(429, { 'retry-after': PAUSE }).end();
    }
    const ldhName = path.basename(url);
    if (answer(ldhName)) response.end(JSON.stringify({ objectClassName: 'domain', ldhName }));
    else response.writeHead(404, { 'content-type': 'application/rdap+json' }).end();
  });
  const dead = net.createServer((socket) => (deadAttempts++, socket.destroy()));
  const port43 = net.createServer((socket) =>
    socket
      .on('error', () => {})
      .once('data', (line) =>
        socket.end(answer(String(line).trim()) ? 'Status: active\r\n' : 'No match\r\n'),
      ),
  );
  const whois = `127.0.0.1:${await listen(port43)}`;
  const zones = {
    paused: { rdap: `http://127.0.0.1:${await listen(rdap)}/` },
    dead: { rdap: `http://127.0.0.1:${await listen(dead)}/`, whois },
    plain: { whois },
  };
  writeFileSync(
    path.join(folder, 'servers.xml'),
    new WhoisConfig({ replace: true, zones }).toXml(),
  );
  writeFileSync(path.join(folder, 'names.txt'), names.join('\n'));
  const run = async () => {
    const flags =
      '--config servers.xml --file names.txt --csv --out results.csv --resume --no-proxy --rate 5000 --server-rate 5000';
    child = spawn(process.execPath, [BIN, ...flags.split(' ')], {
      cwd: folder,
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    let stderr = '';
    child.stderr.on('data', (chunk) => (stderr += chunk));
    const [code, signal] = await once(child, 'close');
    return { ending: signal ?? code, stderr };
  };
  try {
    expect((await run()).ending).toBe('SIGKILL');
    isResumed = true;
    expect(await run()).toEqual({
      ending: 0,
      stderr: expect.stringContaining('asks for a pause; waiting'),
    });
  } finally {
    for (const server of [rdap, dead, port43]) server.close();
  }

  const rows = readFileSync(path.join(folder, 'results.csv'), 'utf8').trim().split('\r\n').slice(1);
  expect(rows.map((row) => row.split(',', 3).join())).toEqual(
    names.map((name) => `${name},${name},${isTaken(name) ? 'registered' : 'available'}`),
  );
  // Only the requests under way at the kill are repeated: two to each of two servers, and their successors.
  const repeated = answers.length - names.length;
  expect(repeated).toBeLessThanOrEqual(8);
  expect(requestsInPause).toBeLessThanOrEqual(2);
  expect(deadAttempts).toBeLessThan(40);
  expect(answers.filter(({ name, at }) => at > pauseEnd && !name.endsWith('.paused'))).toEqual([]);
  expect(readdirSync(folder).toSorted()).toEqual(['names.txt', 'results.csv', 'servers.xml']);
  report(
    `5,000 rows; ${repeated} requests repeated after the kill, ${requestsInPause} refused for the pause, ${deadAttempts} to the dead server`,
  );
}, 300_000);
