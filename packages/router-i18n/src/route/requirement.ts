import { messageOf } from '@zf/core';
import { TEXT, type Rule } from '@zf/core/check';
import { RouterError } from '../errors/router-error';
import { checkOption } from '../options/validate';
import { toNfc } from '../path/unicode';

/** The rule for a regular expression. */
export const EXPRESSION: Rule = [
  'a RegExp or the source of one',
  (value) => TEXT[1](value) || Object.prototype.toString.call(value) === '[object RegExp]',
];

/** An expression that a variable's whole value must match. */
export class Requirement {
  readonly source: string;
  readonly flags: string;
  readonly #whole: RegExp;

  constructor(expression: unknown, option: string) {
    const { source, flags } = toRegExp(expression, option);
    this.source = source;
    this.flags = flags;
    // `g` and `y` would keep state between calls, and `m` would let a line pass for the whole.
    this.#whole = new RegExp(`^(?:${toNfc(source)})$`, flags.replace(/[gym]/g, ''));
  }

  accepts(value: string): boolean {
    return this.#whole.test(toNfc(value));
  }

  toString(): string {
    return `/${this.source}/${this.flags}`;
  }

  equals(other: Requirement | null): boolean {
    return other !== null && String(this.#whole) === String(other.#whole);
  }

  /** The values of a plain list such as `edit|view`, or null for any other expression. */
  listValues(): string[] | null {
    const list = this.source.replace(/^\^|\$$/g, '').replace(/^\((?:\?:)?(.*)\)$/, '$1');
    if (!/^(?:[^\\^$.*+?()[\]{}]|\\[^a-z\d|])+$/i.test(list)) return null;
    return list
      .split('|')
      .filter(Boolean)
      .map((value) => value.replace(/\\(.)/g, '$1'));
  }
}

function toRegExp(given: unknown, option: string): RegExp {
  checkOption(option, given, EXPRESSION);
  if (typeof given !== 'string') return given as RegExp;
  try {
    return new RegExp(given, 'u');
  } catch (cause) {
    // Unicode mode refuses needless escapes such as `\-` and `\_`, which PCRE habits leave behind.
    if (!/\\[pPu]\{/.test(given) && isValid(given)) return new RegExp(given);
    const message = `option ${option}: ${messageOf(cause)}`;
    throw new RouterError('INVALID_OPTION', message, { option, cause });
  }
}

function isValid(source: string): boolean {
  try {
    new RegExp(source);
    return true;
  } catch {
    return false;
  }
}
