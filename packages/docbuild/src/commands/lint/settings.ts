import * as is from '../../support/shape';

/** One option of a rule. */
export interface Setting<Value> {
  default: Value;
  shape: is.Shape;
}

export function wholeNumber(byDefault: number): Setting<number> {
  return { default: byDefault, shape: is.wholeNumber(1) };
}

export function oneOf<Value extends string>(...values: [Value, ...Value[]]): Setting<Value> {
  return { default: values[0], shape: is.oneOf(values) };
}

export function pattern(byDefault: string): Setting<string> {
  return { default: byDefault, shape: is.expecting('a regular expression', isPattern) };
}

export function list(byDefault: string[], item: is.Shape = is.text): Setting<string[]> {
  return { default: byDefault, shape: is.listOf(item) };
}

function isPattern(value: unknown): boolean {
  try {
    return typeof value === 'string' && new RegExp(value) instanceof RegExp;
  } catch {
    return false;
  }
}
