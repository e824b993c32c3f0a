import { readFileSync } from 'node:fs';
import type { AddressInfo, Server } from 'node:net';
import { corpusPath } from '../support/corpus';

export interface Label {
  file: string;
  server: string;
  query: string;
  status?: string;
  created?: string;
  expires?: string;
  nameservers?: string[];
  registrar?: string;
}

export function recorded(...segments: string[]): Buffer {
  return readFileSync(corpusPath('whois', ...segments));
}

export function readLabels(): Label[] {
  return JSON.parse(recorded('labels.json').toString()) as Label[];
}

/** The name that a reply is about. Where the corpus does not know it, its label has `example.TLD`. */
export function queryOf({ file, query }: Label): string | undefined {
  const isPlaceholder =
    query.startsWith('example.') && !recorded(file).toString().toLowerCase().includes(query);
  return isPlaceholder ? undefined : query;
}

/** The status that a label stands for. */
export function statusOf({ status }: Label): string | undefined {
  return status === 'throttled' || status === 'error' ? 'unknown' : status;
}

/** Starts a server on a free loopback port, and gives the port. */
export async function listen(server: Server): Promise<number> {
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return (server.address() as AddressInfo).port;
}
