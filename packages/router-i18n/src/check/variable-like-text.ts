import { describe } from '../errors/describe';
import type { NamedRoute } from '../route/named-route';
import type { Problem } from './problem';

/** `post-:id`, `*path`, `{id}` and `[id]`. A message id may hold a colon between its letters. */
const IN_TEXT = /[^:]:@?[\p{L}_$]|^\*[\p{L}_$]|\{[\p{L}_$].*\}|\[[\p{L}_$.].*\]/u;
const IN_ID = /[^\p{L}\p{N}]:@?[\p{L}_$]/u;

/** Finds fixed text that was probably meant as a variable, in routes that name no syntax. */
export function findVariableLikeText(locale: string, routes: readonly NamedRoute[]): Problem[] {
  return routes
    .flatMap(({ definition, aliases }) => [
      definition,
      ...definition.byLocale.map(([, shape]) => shape),
      ...aliases,
    ])
    .filter(({ options }) => options.syntax === undefined)
    .flatMap(({ name: route, pattern }) =>
      pattern
        .split('/')
        .filter((text) => (/^@[^@]/.test(text) ? IN_ID : IN_TEXT).test(text))
        .map((text): Problem => ({
          kind: 'variable-like-text',
          locale,
          route,
          text,
          message: `route ${describe(route)}: ${describe(text)} is fixed text; set syntax to 'extended' for variables such as post-:id, or to 'classic' to keep it`,
        })),
    );
}
