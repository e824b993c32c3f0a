import type { Place } from '../../support/errors/diagnostic';
import { LineCounter } from '../line-counter';
import { ONLY_BETWEEN_DECLARATIONS, type Parameters } from './parameters';
import type { DtdHost } from './types';

/** A text that is being read. */
interface Frame {
  text: string;
  at: number;
  /** The number of parameter entities that were being read before it. */
  depth: number;
}

const IN_DECLARATION = /["'<>[]|%([^\s%;<>"']+);/g;

/**
 * A run of declarations: a subset, or an entity that stands between declarations. A parameter
 * entity within a declaration is read as part of the run, as it may hold that declaration's end.
 */
export class DtdInput {
  /** The text that is being read, and the offset in it. */
  frame: Frame;
  /** True within the external subset or an external parameter entity. */
  readonly isExternal: boolean;
  readonly #outer: Frame[] = [];
  readonly #lines: LineCounter;
  readonly #parameters: Parameters;
  readonly #host: DtdHost;

  constructor(
    text: string,
    start: Place,
    isExternal: boolean,
    { parameters, host }: { parameters: Parameters; host: DtdHost },
  ) {
    this.frame = { text, at: 0, depth: parameters.depth };
    this.isExternal = isExternal;
    this.#lines = new LineCounter(text, start.file, start.line);
    this.#parameters = parameters;
    this.#host = host;
  }

  /** The line of an offset in the frame. Within an entity, it is that of the reference. */
  placeOf(offset = this.frame.at): Place {
    const { file, line } = this.#lines.placeOf(this.#outer[0]?.at ?? offset);
    return { file, line };
  }

  /** False at the end of the run. Otherwise `frame` has something left. */
  hasMore(): boolean {
    while (this.frame.at >= this.frame.text.length) {
      const outer = this.#outer.pop();
      if (!outer) return false;
      this.#parameters.leave(this.frame.depth);
      this.frame = outer;
    }
    return true;
  }

  /**
   * Reads past the next `closer` that is not quoted, and gives what came before it, with parameter
   * entities replaced. `isWhole` is false if one may be in a file not read. Undefined if it never comes.
   */
  readUntil(closer: '>' | '[', place: Place): { body: string; isWhole: boolean } | undefined {
    let body = '';
    let isWhole = true;
    while (this.hasMore()) {
      const { frame } = this;
      const { text, at } = frame;
      IN_DECLARATION.lastIndex = at;
      const match = IN_DECLARATION.exec(text);
      const [found = '', name] = match ?? [];
      const index = match?.index ?? text.length;
      body += text.slice(at, index);
      frame.at = index + found.length;
      if (found === closer) return { body, isWhole };
      // Within an entity, a stray character cannot hide the declaration's end.
      const isInEntity = this.#outer.length > 0;
      if ((found === '<' || found === '>') && !isInEntity) return undefined;
      if (name) {
        if (!this.isExternal) this.#host.tolerate(place, ONLY_BETWEEN_DECLARATIONS);
        if (this.#push(name, place)) continue;
        isWhole &&= this.#host.isComplete;
        body += ' ';
      } else if (found === '"' || found === "'") {
        const close = text.indexOf(found, frame.at);
        if (close < 0 && !isInEntity) return undefined;
        const end = close < 0 ? frame.at : close + 1;
        body += text.slice(index, end);
        frame.at = end;
      } else body += found;
    }
    return undefined;
  }

  /** Reads past the end of an ignored section. False if it has none. */
  skipSection(): boolean {
    const bracket = /<!\[|\]\]>/g;
    for (let depth = 1; this.hasMore();) {
      const { frame } = this;
      bracket.lastIndex = frame.at;
      const match = bracket.exec(frame.text);
      frame.at = match ? bracket.lastIndex : frame.text.length;
      if (match) depth += match[0] === '<![' ? 1 : -1;
      if (depth === 0) return true;
    }
    return false;
  }

  #push(name: string, place: Place): boolean {
    const { depth } = this.#parameters;
    const entity = this.#parameters.enter(name, place);
    const text = entity && (entity.value ?? this.#host.textOf(entity, place));
    if (text === undefined) {
      this.#parameters.leave(depth);
      return false;
    }
    this.#outer.push(this.frame);
    this.frame = { text: ` ${text} `, at: 0, depth };
    return true;
  }
}
