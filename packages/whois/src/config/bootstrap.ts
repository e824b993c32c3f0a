import { parseHttpUrl } from '../support/endpoint';

/** The RDAP base of each entry in an RFC 9224 bootstrap file. Null if `json` is no such file. */
export function readBootstrap(json: unknown): Map<string, string> | null {
  const { services } = Object(json) as { services?: unknown };
  if (!Array.isArray(services)) return null;
  const bases = new Map<string, string>();
  for (const service of services as unknown[]) {
    const [entries, urls] = Array.isArray(service) ? (service as unknown[]) : [];
    if (!Array.isArray(entries) || !Array.isArray(urls)) return null;
    const usable = urls.flatMap((url) => parseHttpUrl(String(url))?.href ?? []);
    const base = usable.find((url) => url.startsWith('https:')) ?? usable[0];
    if (base) for (const entry of entries) bases.set(String(entry).toLowerCase(), base);
  }
  return bases;
}
