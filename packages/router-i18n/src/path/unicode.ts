// Nothing below the combining marks changes under NFC, and asking is far cheaper than normalising.
const MAY_COMPOSE = /[^\0-\u02ff]/;
const LONE_SURROGATE = /\p{Surrogate}/u;

/** Text in Unicode's composed form. */
export function toNfc(text: string): string {
  return MAY_COMPOSE.test(text) ? text.normalize() : text;
}

/** Looks text up in a map whose keys are in NFC. */
export function getNormalized<T>(map: ReadonlyMap<string, T>, text: string): T | undefined {
  return map.get(text) ?? (MAY_COMPOSE.test(text) ? map.get(text.normalize()) : undefined);
}

/** The index of the first character that UTF-8 cannot hold, or -1. */
export function findLoneSurrogate(text: string): number {
  return text.search(LONE_SURROGATE);
}

/** Text with U+FFFD for each character that UTF-8 cannot hold, as a URL parser writes it. */
export function toWellFormed(text: string): string {
  return text.replace(/\p{Surrogate}/gu, '\ufffd');
}
