import { toAscii } from '../support/host-name';

const LINK = /\S*(?:\/\/|@)\S*/g;
const DOMAIN =
  /(?<![\p{L}\p{M}\p{N}_.-])(?:[\p{L}\p{M}\p{N}_-]{1,63}\.)+\p{L}[\p{L}\p{M}\p{N}-]+/gu;
/** The words around a host that is the registry's own, as in "not found in the nic.example database". */
const BEFORE_REGISTRY = /\b(?:in|at|on|from|by|visit|see|en|em|no|na|dans|bei) (?:the )?$/i;
const AFTER_REGISTRY = /^ (?:database|registry|whois|server|zone)\b/i;
/** A quoted name with no dot, as when a server has read only a part of the request. */
const QUOTED_LABEL = /\bfor (?:domain )?["']\.?([\p{L}\p{M}\p{N}-]*)["']/iu;
const ECHO = /^[\s%#;>]*(?:your )?(?:query|search|request)(?: string| term)? ?: *(\S+)$/i;

/** The name in a line that repeats the request, such as `Query: fern.example`. */
export function echoedName(line: string): string | undefined {
  return ECHO.exec(line)?.[1];
}

/** Whether a line names a domain, and `query` is not among those that it names. */
export function namesAnotherDomain(line: string, query: string): boolean {
  if (!query.includes('.')) return false;
  const text = line.replace(LINK, ' ');
  const matches = [...text.matchAll(DOMAIN)];
  if (matches.some(([name]) => toAscii(name) === query)) return false;
  const label = QUOTED_LABEL.exec(text)?.[1];
  // Some registries repeat the name without its zone.
  if (label !== undefined && !query.startsWith(`${toAscii(label)}.`)) return true;
  return matches.some(
    ({ 0: name, index }) =>
      !BEFORE_REGISTRY.test(text.slice(0, index)) &&
      !AFTER_REGISTRY.test(text.slice(index + name.length)),
  );
}
