import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';

/** A server on loopback. */
export interface Served {
  readonly origin: string;
  close(): Promise<unknown>;
}

/** Serves a listener on a free port. */
export async function serve(listener?: RequestListener): Promise<Served> {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close() {
      server.closeAllConnections();
      return once(server.close(), 'close');
    },
  };
}

/** Runs a Node program until it prints the origin that it listens on. */
export async function startProgram(
  args: string[],
  cwd: string,
  env: NodeJS.ProcessEnv = process.env,
): Promise<Served> {
  const child = spawn(process.execPath, args, { cwd, env, stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(child, 'exit');
  const origin = await new Promise<string>((resolve, reject) => {
    let output = '';
    child.stdout.on('data', (chunk) => {
      output += String(chunk);
      const found = /(http:\/\/(?:127\.0\.0\.1|localhost):\d+)\s/.exec(output)?.[1];
      if (found) resolve(found);
    });
    exited.then(() => reject(new Error(`${args.join(' ')} ended early:\n${output}`)), reject);
  });
  return {
    origin,
    close() {
      child.kill();
      return exited;
    },
  };
}
