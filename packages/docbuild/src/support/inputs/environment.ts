import { digest } from '../digest';
import { isRecording, recordInput, recordUnknownInput } from './record';

/** An environment variable, recorded. */
export function readEnv(name: string): string | undefined {
  const value = process.env[name];
  recordInput('env', name, () => (value === undefined ? '' : digest(value)));
  return value;
}

const originals = new WeakMap<Date, Date>();

/** The present time. A build that looks at it, other than through `dayOf`, is not cached. */
export function now(): Date {
  const date = new Date();
  if (!isRecording()) return date;
  const watched = new Proxy(date, {
    get(target, key) {
      recordUnknownInput();
      const member: unknown = Reflect.get(target, key);
      return typeof member === 'function' ? (member.bind(target) as unknown) : member;
    },
  });
  originals.set(watched, date);
  return watched;
}

/** The start of a date's day in UTC. A build that shows only the day is cached until it ends. */
export function dayOf(date: Date): Date {
  const original = originals.get(date);
  const day = new Date((original ?? date).getTime());
  day.setUTCHours(0, 0, 0, 0);
  if (original) recordInput('day', '', () => day.toISOString());
  return day;
}
