import { getNormalized, toNfc } from '../path/unicode';
import type { Definition } from '../route/definition';
import { spellFixed } from '../route/read';
import { makeTemplate, type Template } from '../route/template';
import type { Words } from '../words/words';

export interface NamedRoute extends Definition {
  readonly name: string;
}

interface Routes {
  readonly all: readonly NamedRoute[];
  /** Throws for an unknown name. */
  indexOf(name: string): number;
}

/** Judges a route whose fixed text and length fit the segments. Null asks for the next one. */
export type Visit<T> = (
  route: NamedRoute,
  segments: string[],
  start: number,
  words: Words,
) => T | null;

/**
 * The routes that agree on their first `depth` segments. A node sorts them into branches when a
 * path first reaches it: every translated segment has two spellings, and few are ever used.
 */
interface Node {
  readonly depth: number;
  unsorted: NamedRoute[] | null;
  /** The branches by the next segment: fixed text, an untranslated id, or anything. */
  byText: Map<string, Node> | null;
  byId: Map<string, Node> | null;
  variable: Node | null;
  /** The routes that can end here, best first, and those whose wildcard starts here. */
  ends: readonly NamedRoute[];
  wildcards: readonly NamedRoute[];
}

const NONE: readonly NamedRoute[] = [];

/** A router's routes in one locale: a tree to match with, and templates to assemble from. */
export class Table {
  readonly words: Words;
  readonly #routes: Routes;
  readonly #prefix: string;
  readonly #root: Node;
  readonly #templates: (Template | undefined)[];

  constructor(routes: Routes, words: Words, prefix: string) {
    this.#prefix = prefix;
    this.words = words;
    this.#routes = routes;
    this.#root = makeNode(0, [...routes.all]);
    this.#templates = routes.all.map(() => undefined);
  }

  /** Offers `visit` the routes that fit the segments from `start` on, most specific first. */
  find<T>(segments: string[], start: number, visit: Visit<T>): T | null {
    return this.#search(this.#root, segments, start, visit);
  }

  template(name: string): Template {
    const index = this.#routes.indexOf(name);
    return (this.#templates[index] ??= makeTemplate(
      this.#routes.all[index]!,
      this.words,
      this.#prefix,
    ));
  }

  #search<T>(node: Node, segments: string[], start: number, visit: Visit<T>): T | null {
    if (node.unsorted) sortRoutes(node, node.unsorted, this.words);
    const index = start + node.depth;
    const isEnd = index === segments.length;
    if (!isEnd) {
      const segment = segments[index]!;
      const byText = node.byText && getNormalized(node.byText, segment);
      let found = byText && this.#search(byText, segments, start, visit);
      if (found) return found;
      const byId = node.byId && getNormalized(node.byId, segment);
      found = byId && this.#search(byId, segments, start, visit);
      found ??= node.variable && this.#search(node.variable, segments, start, visit);
      if (found) return found;
    }
    for (const route of isEnd ? node.ends : node.wildcards) {
      const found = visit(route, segments, start, this.words);
      if (found) return found;
    }
    return null;
  }
}

function makeNode(depth: number, unsorted: NamedRoute[] = []): Node {
  return { depth, unsorted, byText: null, byId: null, variable: null, ends: NONE, wildcards: NONE };
}

function sortRoutes(node: Node, routes: NamedRoute[], words: Words): void {
  const { depth } = node;
  const branch = (branches: Map<string, Node>, key: string): Node => {
    if (!branches.has(key)) branches.set(key, makeNode(depth + 1));
    return branches.get(key)!;
  };

  for (const route of routes) {
    const part = route.parts[depth];
    if (part?.kind === 'variable') (node.variable ??= makeNode(depth + 1)).unsorted!.push(route);
    else if (part) {
      const text = spellFixed(part, words);
      branch((node.byText ??= new Map()), text).unsorted!.push(route);
      const id = part.kind === 'word' ? toNfc(part.id) : text;
      if (id !== text) branch((node.byId ??= new Map()), id).unsorted!.push(route);
    }
  }

  const ends = routes.filter(({ minLength }) => minLength <= depth).sort(bySpecificity(depth));
  if (ends.length > 0) {
    node.ends = ends;
    node.wildcards = ends.filter(({ hasWildcard, parts }) => hasWildcard && parts.length === depth);
  }
  node.unsorted = null;
}

/** Orders routes of one shape. The sort is stable, so of two equals the one added first wins. */
function bySpecificity(depth: number): (a: NamedRoute, b: NamedRoute) => number {
  const requirements = ({ variables }: NamedRoute): number =>
    variables.filter(({ position, requirement }) => position < depth && requirement).length;
  return (a, b) =>
    requirements(b) - requirements(a) ||
    Number(a.hasWildcard) - Number(b.hasWildcard) ||
    a.parts.length - b.parts.length;
}
