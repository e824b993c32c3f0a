import type { Rule } from '@zf/core/check';

/** Permission bits: a number such as `0o644`, or octal digits such as `'644'`. */
export type Mode = number | string;

export const aMode: Rule = [
  "permissions such as 0o644 or '644'",
  (value) => {
    if (typeof value === 'string') return /^0?[0-7]{3,4}$/.test(value);
    // 644 and 755 in decimal are modes too, but only ever a forgotten `0o`.
    if (!Number.isInteger(value) || /^[67][0-7]{2}$/.test(String(value))) return false;
    return (value as number) >= 0 && (value as number) <= 0o7777;
  },
];

export function modeBits(mode: Mode): number;
export function modeBits(mode: Mode | undefined): number | undefined;
export function modeBits(mode: Mode | undefined): number | undefined {
  return typeof mode === 'string' ? parseInt(mode, 8) : mode;
}

export function permissionsOf({ mode }: { mode: number }): number {
  return mode & 0o7777;
}
