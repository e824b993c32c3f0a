import type { Diagnostic, Offset } from '../../support/errors/diagnostic';

/**
 * How a breach of XML's rules affects reading. After a `warning` the meaning is still plain, and a
 * build goes on. After an `error` the rest can be checked, and after a `fatal` one it cannot.
 */
export type Severity = 'warning' | 'error' | 'fatal';

interface Breach extends Offset {
  severity: Severity;
  /** Set for a breach that an excerpt may well have, such as a listing that shows two files. */
  needsWholeFile?: boolean;
}

/** A breach of XML's rules, at an offset in the text that was read. */
export type XmlError = Diagnostic<Breach>;

/** Takes a breach. */
export type Report = (offset: number, message: string, severity: Severity) => void;
