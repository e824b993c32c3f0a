import { isPlainObject } from '@zf/core';
import { parseBlock, type Block } from '../target/address';
import { parseDate } from './dates';
import { splitParagraphs } from './paragraphs';
import type { Matchers } from './patterns';
import { bareRecord, rangeOf, unknown, type Verdict, type WhoisRecord } from './record';
import { readStatements } from './statements';
import { readHost } from './values';
import { isForeignBlock } from './verdict';

type Json = Record<string, unknown>;

const RECORD_CLASSES = ['domain', 'ip network', 'autnum'];

/** The value of JSON text, or undefined for any other text. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.trim());
  } catch {
    return undefined;
  }
}

/** Reads an RFC 9083 object. Every member is checked, as servers bend the format. */
export function readRdap(json: unknown, matchers: Matchers): WhoisRecord {
  if (!isPlainObject(json)) return bareRecord(unknown('unrecognised'));
  const code = errorCodeOf(json);
  if (code !== null) {
    const evidence = `errorCode ${code} ${text(json.title) ?? ''}`.trim();
    return bareRecord(judgeError(code, evidence, json, matchers));
  }
  const block = blockOf(json);
  const kind = text(json.objectClassName)?.toLowerCase() ?? (block ? 'ip network' : 'domain');
  const name = text(json.ldhName) ?? text(json.unicodeName) ?? text(json.handle);
  const isRecord = json.objectClassName !== undefined || json.ldhName !== undefined || block;
  if (!isRecord || !RECORD_CLASSES.includes(kind)) return bareRecord(unknown('unrecognised'));

  const statusCodes = strings(json.status);
  const networkName = block && text(json.name);
  const reserved = statusCodes.find((code) => /\breserved\b/i.test(code));
  const verdict: Verdict = isForeignBlock(networkName)
    ? unknown('unrecognised', `name: ${networkName}`)
    : reserved
      ? { status: 'reserved', reason: null, evidence: `status: ${reserved}` }
      : { status: 'registered', reason: null, evidence: `${kind} ${name ?? ''}`.trim() };
  return {
    ...verdict,
    created: eventDate(json, 'registration'),
    updated: eventDate(json, 'last changed'),
    expires: eventDate(json, 'expiration') ?? eventDate(json, 'registrar expiration'),
    nameservers: nameserversOf(json),
    registrar: registrarOf(json),
    statusCodes,
    range: block && rangeOf(block),
    networkName,
    referral: kind === 'domain' ? registrarLink(json) : null,
  };
}

/** The status code of an RDAP error object. */
export function errorCodeOf({ errorCode }: Json): number | null {
  const code = typeof errorCode === 'string' ? Number(errorCode) : errorCode;
  return typeof code === 'number' && code >= 400 && code < 600 ? code : null;
}

/** The verdict of an error from an RDAP service, whose text may say that a 404 is no free name. */
export function judgeError(
  code: number,
  evidence: string,
  body: Json,
  matchers: Matchers,
): Verdict {
  if (code === 429) return unknown('throttled', evidence);
  const explanation = [...strings(body.title), ...strings(body.description)].join('\n\n');
  const said = readStatements(splitParagraphs(explanation), matchers);
  if (said.throttled) return unknown('throttled', said.throttled);
  if (said.refused || (code !== 404 && code !== 400)) {
    return unknown('refused', said.refused ?? evidence);
  }
  for (const status of ['invalid', 'reserved', 'registered'] as const) {
    if (said[status]) return { status, reason: null, evidence: said[status] };
  }
  if (code === 400) return unknown('refused', evidence);
  // That an error calls itself one is no cause for doubt.
  if (said.doubtful && !/^(?:error\W*)?(?:404\W*)?(?:error)?$/i.test(said.doubtful)) {
    return unknown('unrecognised', said.doubtful);
  }
  return { status: 'available', reason: null, evidence };
}

function blockOf({ startAddress, endAddress, startAutnum, endAutnum }: Json): Block | null {
  if (text(startAddress) && text(endAddress)) return parseBlock(`${startAddress}-${endAddress}`);
  const [start, end] = [startAutnum, endAutnum ?? startAutnum].map((value) =>
    typeof value === 'number' ? value : text(value),
  );
  return parseBlock(`AS${start}-AS${end}`);
}

function eventDate({ events }: Json, action: string): string | null {
  const event = objects(events).find((each) => text(each.eventAction)?.toLowerCase() === action);
  return parseDate(text(event?.eventDate) ?? '');
}

function nameserversOf({ nameservers }: Json): string[] {
  const names = objects(nameservers).map((host) => text(host.ldhName) ?? text(host.unicodeName));
  return [...new Set(names.flatMap((name) => readHost(name ?? '') ?? []))];
}

function registrarOf({ entities }: Json): string | null {
  const entity = objects(entities).find(({ roles }) => strings(roles).includes('registrar'));
  const card = list(list(entity?.vcardArray)[1]).map(list);
  const property = (name: string): string | null => text(card.find(([key]) => key === name)?.[3]);
  return property('fn') ?? property('org') ?? text(entity?.handle);
}

function registrarLink({ links }: Json): string | null {
  const link = objects(links).find(
    ({ rel, href, type }) =>
      rel === 'related' &&
      /^https?:\/\/\S+\/domain\/[^\s/]+$/i.test(text(href) ?? '') &&
      (text(type) ?? 'json').includes('json'),
  );
  return text(link?.href);
}

function text(value: unknown): string | null {
  return (typeof value === 'string' && value.trim()) || null;
}

function list(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [value];
}

function strings(value: unknown): string[] {
  return list(value).flatMap((item) => text(item) ?? []);
}

function objects(value: unknown): Json[] {
  return list(value).filter(isPlainObject);
}
