import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { Readable } from 'node:stream';
import { promisify } from 'node:util';
import { createTemporaryFolder } from '@zf/core/node';
import { ms, printTable, ratio } from '../harness/table';
import { median } from './median';

type Cost = Record<'size' | 'wallMs' | 'cpuMs' | 'peakMb', number>;

const LINES = 1_000_000;
const MEGABYTES = 600;
const BLOCK = randomBytes(1e6);

/** Times `lines()`, a download and an upload. Each run is a new process, and the contenders take turns. */
export async function printStreams(rounds: number): Promise<void> {
  const folder = createTemporaryFolder('zf-bench-');
  const [log, large, saved] = ['log', 'large', 'saved'].map((name) =>
    path.join(folder.path, name),
  ) as [string, string, string];
  const server = http.createServer(answer).listen(0, '127.0.0.1');
  try {
    await once(server, 'listening');
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    const text = Array.from({ length: LINES }, (_, index) => logLine(index)).join('');
    fs.writeFileSync(log, text);
    fs.writeFileSync(large, '');
    fs.truncateSync(large, MEGABYTES * 1e6);

    const compare = async (
      title: string,
      job: string,
      contenders: string[],
      args: string[],
      size: number,
    ): Promise<void> => {
      const costs = contenders.map((): Cost[] => []);
      for (let round = 0; round < rounds; round++) {
        for (const [index, contender] of contenders.entries()) {
          const cost = await runJob([job, contender, ...args]);
          // A form adds its few lines of framing.
          if (cost.size < size || cost.size > size + 500)
            throw new Error(`${contender} moved ${cost.size} of ${size}`);
          costs[index]?.push(cost);
          fs.rmSync(saved, { force: true });
        }
      }
      const typical = (index: number, key: keyof Cost): number =>
        median(costs[index]?.map((cost) => cost[key]) ?? []);
      const cell = (index: number, key: keyof Cost): string =>
        `${ms(typical(index, key))} (${ratio(typical(index, key), typical(0, key))})`;
      const rows = contenders.map((name, index) => [
        name,
        cell(index, 'wallMs'),
        cell(index, 'cpuMs'),
        `${Math.round(typical(index, 'peakMb'))} MB`,
      ]);
      printTable(
        `${title}, median of ${rounds}`,
        ['With', 'Clock', 'CPU time', 'Peak memory'],
        rows,
      );
    };
    await compare(
      'A million lines of a log',
      'lines',
      ['@zf/commons', 'execa'],
      [log],
      text.length,
    );
    const bytes = MEGABYTES * 1e6;
    await compare(
      `A download of ${MEGABYTES} MB`,
      'download',
      ['@zf/commons', 'got', 'got, not flushed'],
      [url, saved],
      bytes,
    );
    const uploaders = [
      '@zf/commons, a file',
      '@zf/commons, a stream',
      '@zf/commons, a form',
      'got',
    ];
    await compare(`An upload of ${MEGABYTES} MB`, 'upload', uploaders, [large, url], bytes);
  } finally {
    server.close().closeAllConnections();
    folder.remove();
  }
}

function answer(request: http.IncomingMessage, response: http.ServerResponse): void {
  if (request.method === 'GET') {
    response.setHeader('content-length', MEGABYTES * BLOCK.length);
    Readable.from(Array<Buffer>(MEGABYTES).fill(BLOCK)).pipe(response);
    return;
  }
  let bytes = 0;
  request
    .on('data', (chunk: Buffer) => (bytes += chunk.length))
    .on('end', () => response.end(String(bytes)));
}

/** From 0 to about 200 characters, one line in nine with some that are not ASCII. */
function logLine(index: number): string {
  if (index % 50 === 0) return '\n';
  const detail = index % 9 === 0 ? 'Größe geändert ✓ ' : 'compiled module ';
  return `${new Date(index * 37).toISOString()} [worker ${index % 7}] ${detail.repeat((index * 31) % 11)}\n`;
}

async function runJob(args: string[]): Promise<Cost> {
  const program = path.join(import.meta.dirname, 'stream-jobs.js');
  const env = { ...process.env, NODE_OPTIONS: '', no_proxy: '*' };
  return JSON.parse(
    (await promisify(execFile)(process.execPath, [program, ...args], { env })).stdout,
  ) as Cost;
}
