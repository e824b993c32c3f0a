import { isRemote, type Locator } from '../../project/load/locator';
import { whyNot } from '../../project/load/reader';
import { diagnosticAt, type Diagnostic } from '../../support/errors/diagnostic';
import type { XmlElement } from '../../xml/types';

/** Finds the images and other files that are named and not there, in every alternative format. */
export function checkMedia(elements: readonly XmlElement[], locator: Locator): Diagnostic[] {
  const findings: Diagnostic[] = [];
  for (const element of elements) {
    const fileref = element.attributes.fileref?.trim();
    if (fileref === undefined || isRemote(fileref)) continue;
    const image = locator.findImage(fileref, element.file);
    const bases = [element.file, locator.master()];
    const isThere =
      image.status === 'found' ||
      bases.some((base) => locator.find(fileref, base).status === 'found');
    if (isThere) continue;
    const isText = element.name === 'textdata' || element.attributes.format === 'linespecific';
    const rule = isText ? 'missing-include' : 'missing-image';
    findings.push(diagnosticAt(element, rule, whyNot(fileref, image.status)));
  }
  return findings;
}
