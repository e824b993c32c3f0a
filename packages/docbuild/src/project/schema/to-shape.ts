import { describeValue } from '@zf/core/check';
import * as v from 'valibot';
import { invalidOption, type Shape } from '../../support/shape';
import type { Schema } from './fields';

type Issue = v.GenericIssue;

/** A check that throws `INVALID_OPTION` for the first setting that a schema refuses. */
export function toShape(schema: Schema): Shape {
  return (value, option) => {
    const { issues } = v.safeParse(schema, value, { abortEarly: true });
    if (issues) throw toError(innermost(issues[0]), option);
  };
}

/** Where a value has the type of one of a union's choices, the fault within it says more. */
function innermost(issue: Issue): Issue {
  const inner = issue.issues?.map(innermost).find(({ path }) => path);
  return inner ? ({ ...inner, path: [...(issue.path ?? []), ...inner.path!] } as Issue) : issue;
}

function toError({ type, path, input, expected, message }: Issue, top: string): Error {
  const nameOf = (items: v.IssuePathItem[]): string =>
    items.reduce((name, item) => {
      const key = String(item.key);
      return item.type === 'array' ? `${name}[${key}]` : name ? `${name}.${key}` : key;
    }, top);
  const items = path ?? [];
  const option = nameOf(items);
  if (type === 'strict_object') {
    if (expected !== 'never') return invalidOption(option, `${option} is required`);
    const shown = /^[\w.@/[\]-]{1,80}$/.test(option) ? option : describeValue(option);
    return invalidOption(option, `unknown option ${shown}; ${message}`);
  }
  const isKey = items.at(-1)?.origin === 'key';
  const name = isKey ? `a key of ${nameOf(items.slice(0, -1))}` : option;
  return invalidOption(
    name || 'config',
    `${name || 'the config'} must be ${message}, not ${describeValue(input)}`,
  );
}
