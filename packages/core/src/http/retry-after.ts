/**
 * The wait in milliseconds that a Retry-After header asks for, in seconds or as an HTTP date. Null
 * when the header is missing or is neither.
 */
export function parseRetryAfter(
  header: string | null | undefined,
  now: number = Date.now(),
): number | null {
  const value = header?.trim() ?? '';
  if (/^\d+(\.\d+)?$/.test(value)) return Math.ceil(Number(value) * 1000);
  // `Date.parse` accepts nearly anything, whereas every HTTP date starts with the day's name.
  if (!/^(mon|tue|wed|thu|fri|sat|sun)/i.test(value)) return null;
  // The asctime form names no zone, and means GMT.
  const time = Date.parse(/ \d{4}$/.test(value) ? `${value} GMT` : value);
  return Number.isNaN(time) ? null : Math.max(0, time - now);
}
