import type { Place } from '../../support/errors/diagnostic';

/** A general or parameter entity, at its declaration. */
export interface Entity extends Place {
  name: string;
  /** An internal entity's replacement text. */
  value?: string;
  publicId?: string;
  systemId?: string;
  /** True for an image or other data that is not XML. */
  unparsed?: boolean;
  /** True if it is declared in another file than the document's. */
  isInExternalFile?: boolean;
  /** True if it is declared in the external subset or by way of a parameter entity. */
  isIndirect?: boolean;
}

/** What a DOCTYPE declares, as far as loading a document needs it. */
export interface Dtd {
  entities: Map<string, Entity>;
  /** The namespaces that attribute defaults declare, by prefix. */
  bindings: Map<string, string>;
  /** The prefixes whose `xmlns:` attribute has a type that trims its value. */
  trimmedPrefixes: Set<string>;
  /** True with an external subset or a parameter entity, where XML lets an entity go undeclared. */
  isOpen: boolean;
}

/** The files, limits and reports that reading a DTD relies on. */
export interface DtdHost {
  /** True until a file of the DTD cannot be read, and so may declare anything. */
  readonly isComplete: boolean;
  /** Calls `read` with each file that stands for an external entity. It gives false after a fault. */
  readExternal(entity: Entity, from: Place, read: (text: string, file: string) => boolean): void;
  /** The text of an external entity that is part of a declaration, unless it cannot be read. */
  textOf(entity: Entity, from: Place): string | undefined;
  /** Counts the use of a parameter entity, within `depth` others, against the limits. */
  spend(entity: Entity, depth: number, from: Place): void;
  /** Takes a breach that leaves the meaning plain. */
  tolerate(place: Place, message: string): void;
  /** Takes a reference to a parameter entity that nothing declares, in a DTD that is complete. */
  undeclared(name: string, place: Place): void;
  /** Takes a breach that does not leave the meaning plain. It may throw. */
  fault(rule: 'malformed-xml' | 'cycle', place: Place, message: string): void;
  /** Takes a declaration for validation. `body` has its parameter entities replaced. */
  declare?(keyword: 'ELEMENT' | 'ATTLIST', body: string, place: Place): void;
}
