import { connect } from 'node:net';
import { Whois, type WhoisOptions } from '@zf/whois';
import type { Contender } from '../harness/measure';

export interface Input {
  port: number;
  count: number;
  hasCache?: boolean;
  /** Drops a finished connection as @zf/whois does, without Node's graceful shutdown. */
  closesAtOnce?: boolean;
}

const CONCURRENCY = 16;

// No name is used twice, so that nothing is answered from a cache.
let serial = 1_000_000;
function* names(count: number): Generator<string> {
  while (count-- > 0) yield `name${serial++}.example`;
}

function client({ port, hasCache }: Input): Whois {
  const options: WhoisOptions = {
    config: { replace: true, zones: { example: { whois: `127.0.0.1:${port}` } } },
    concurrency: CONCURRENCY,
    serverConcurrency: CONCURRENCY,
    rate: Infinity,
    serverRate: Infinity,
  };
  return new Whois(hasCache ? options : { ...options, cache: null });
}

/** Connects, sends and reads, with no timeout, limit or parsing. */
export const bareSockets: Contender<Input> = ({ port, count, closesAtOnce }) => {
  const ask = (name: string): Promise<string> =>
    new Promise((resolve, reject) => {
      const chunks: Buffer[] = [];
      const socket = connect(port, '127.0.0.1');
      if (closesAtOnce) socket.on('end', () => socket.destroy());
      socket
        .on('data', (chunk: Buffer) => chunks.push(chunk))
        .on('end', () => resolve(Buffer.concat(chunks).toString()))
        .on('error', reject)
        .write(`${name}\r\n`);
    });
  return async () => {
    const queue = names(count);
    let available = 0;
    const work = async (): Promise<void> => {
      for (const name of queue) if ((await ask(name)).startsWith('No match')) available++;
    };
    await Promise.all(Array.from({ length: CONCURRENCY }, work));
    return available;
  };
};

export const zfWhois: Contender<Input> = (input) => async () => {
  let available = 0;
  for await (const result of client(input).stream(names(input.count))) {
    if (result.isAvailable()) available++;
  }
  return available;
};

/** The live heap in MB after each fifth of the lookups. */
export const heapProfile: Contender<Input> = (input) => async () => {
  const heap: number[] = [];
  let done = 0;
  for await (const result of client(input).stream(names(input.count))) {
    if (result.error) throw result.error;
    if (++done % (input.count / 5) > 0) continue;
    globalThis.gc!();
    const { heapUsed, external } = process.memoryUsage();
    heap.push((heapUsed + external) / 2 ** 20);
  }
  return heap;
};
