import type { Place } from '../../support/errors/diagnostic';
import { checkReference } from '../syntax/characters';
import { isName } from '../syntax/names';
import type { DtdHost, Entity } from './types';

const IN_VALUE = /%([^\s%;<>&"']+);|&#(x[\da-fA-F]+|\d+);|[%&]/g;

/** The message for a parameter entity within a declaration of the internal subset. */
export const ONLY_BETWEEN_DECLARATIONS =
  "in a DOCTYPE's own brackets, a parameter entity may stand only between declarations";

/** The parameter entities of one DTD, and those of them that are being read. */
export class Parameters {
  readonly declared = new Map<string, Entity>();
  /** True once any has been referred to. */
  isUsed = false;
  readonly #active: string[] = [];
  readonly #host: DtdHost;

  constructor(host: DtdHost) {
    this.#host = host;
  }

  /** How many are being read. */
  get depth(): number {
    return this.#active.length;
  }

  /** Starts reading one, which `leave` ends. One that is not declared may be in a DTD not read. */
  enter(name: string, place: Place): Entity | undefined {
    this.isUsed = true;
    if (!isName(name))
      this.#host.tolerate(place, `"${name}" is not a name that an entity may have`);
    const entity = this.declared.get(name);
    if (!entity) {
      if (this.#host.isComplete) this.#host.undeclared(name, place);
      return undefined;
    }
    if (this.#active.includes(name)) {
      this.#host.fault('cycle', place, `the entity %${name}; refers to itself`);
      return undefined;
    }
    this.#host.spend(entity, this.#active.length, place);
    this.#active.push(name);
    return entity;
  }

  /** Ends the reading of all but the outermost `depth`. */
  leave(depth: number): void {
    this.#active.length = depth;
  }

  /** The replacement text of an entity whose value is written so. */
  expandValue(literal: string, place: Place, isExternal: boolean): string {
    const tolerate = (message: string): void => this.#host.tolerate(place, message);
    const replace = (match: string, name?: string, digits?: string, offset = 0): string => {
      if (name) {
        if (!isExternal) tolerate(ONLY_BETWEEN_DECLARATIONS);
        return this.#textOf(name, place);
      }
      if (match === '%') tolerate('"%" starts no parameter entity; write it as &#37;');
      else checkReference(literal, offset, (_, message) => tolerate(message));
      const code = digits ? Number(`0${digits}`) : Infinity;
      // The parser refuses what is left as it is, if the entity is ever used.
      const isCharacter = code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
      return isCharacter ? String.fromCodePoint(code) : match;
    };
    return literal.replace(IN_VALUE, replace);
  }

  #textOf(name: string, place: Place): string {
    const { depth } = this;
    const entity = this.enter(name, place);
    if (!entity) return '';
    const text = entity.value ?? this.#host.textOf(entity, place) ?? '';
    // XML reads the text again as if it stood in the value, so `&#37;` can defer a reference.
    const expanded = this.expandValue(text, place, true);
    this.leave(depth);
    return expanded;
  }
}
