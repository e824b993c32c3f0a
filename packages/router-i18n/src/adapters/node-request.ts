import type { IncomingMessage } from 'node:http';
import { withoutSuffix } from '../path/url';
import { fromNode, type Incoming } from './dispatch';

/** What Express adds to a request. Connect adds only `originalUrl`. */
export interface ExpressFields {
  originalUrl?: string;
  baseUrl?: string;
  hostname?: string;
}

/** A request of `node:http`, Express or Connect, after any middleware that rewrote its URL. */
export function readRequest(request: IncomingMessage): Incoming {
  const {
    url = '/',
    headers,
    originalUrl = url,
    baseUrl,
    hostname,
  } = request as IncomingMessage & ExpressFields;
  return {
    ...fromNode(url, headers, hostname),
    mountPath: baseUrl ?? guessMountPath(originalUrl, url),
  };
}

// Connect does not say what it has stripped.
function guessMountPath(originalUrl: string, url: string): string {
  const [whole, rest] = [withoutSuffix(originalUrl), withoutSuffix(url)];
  if (!whole.startsWith('/')) return '';
  if (whole.endsWith(rest)) return whole.slice(0, whole.length - rest.length);
  return rest === '/' ? whole : '';
}
