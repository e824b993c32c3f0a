import { ipVersion } from './host-name';

/** A server's host and port. */
export interface Endpoint {
  /** In lower case; an IPv6 address has no brackets. */
  readonly host: string;
  /** Undefined where none was given. */
  readonly port?: number;
}

/** The port of RFC 3912. */
export const WHOIS_PORT = 43;

/** Reads `host`, `host:port` or `[address]:port`. */
export function parseEndpoint(text: string): Endpoint | null {
  const [, name, address, digits] =
    /^(?:([a-z\d][\w.-]{0,253})|\[([\da-f:.]+)\])(?::(\d{1,5}))?$/.exec(text.toLowerCase()) ?? [];
  const host =
    address !== undefined && ipVersion(address) === 6 ? address : name?.replace(/\.$/, '');
  const port = digits === undefined ? undefined : Number(digits);
  return host === undefined || port === 0 || (port ?? 1) > 65535 ? null : { host, port };
}

/** `host`, or `host:port` for a port other than 43. */
export function formatEndpoint({ host, port = WHOIS_PORT }: Endpoint): string {
  return (host.includes(':') ? `[${host}]` : host) + (port === WHOIS_PORT ? '' : `:${port}`);
}

/** The host and port that an HTTP URL leads to. */
export function endpointOfUrl(url: URL): Required<Endpoint> {
  const port = Number(url.port) || (url.protocol === 'https:' ? 443 : 80);
  return { host: url.hostname.replace(/^\[|\]$/g, ''), port };
}

/** An http or https URL, or null for any other text. */
export function parseHttpUrl(text: string, base?: URL): URL | null {
  const url = URL.canParse(text, base?.href) ? new URL(text, base) : null;
  return url?.protocol === 'https:' || url?.protocol === 'http:' ? url : null;
}
