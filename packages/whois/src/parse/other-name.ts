import { toAscii } from '../support/host-name';

const LINK = /\S*(?:\/\/|@)\S*/g;
const DOMAIN =
  /(?<![\p{L}\p{M}\p{N}_.-])(?:[\p{L}\p{M}\p{N}_-]{1,63}\.)+\p{L}[\p{L}\p{M}\p{N}-]+/gu;
/** The words around a host that is the registry's own, as in "not found in the nic.example database". */
const BEFORE_REGISTRY = /\b(?:in|at|on|from|by|visit|see|en|em|no|na|dans|bei) (?:the )?$/i;
const AFTER_REGISTRY = /^ (?:database|registry|whois|server|zone)\b/i;

/** Whether a line names a domain, and `query` is not among those that it names. */
export function namesAnotherDomain(line: string, query: string): boolean {
  if (!query.includes('.')) return false;
  const text = line.replace(LINK, ' ');
  const matches = [...text.matchAll(DOMAIN)];
  if (matches.some(([name]) => toAscii(name) === query)) return false;
  return matches.some(
    ({ 0: name, index }) =>
      !BEFORE_REGISTRY.test(text.slice(0, index)) &&
      !AFTER_REGISTRY.test(text.slice(index + name.length)),
  );
}
