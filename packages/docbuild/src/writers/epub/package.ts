import { createHash } from 'node:crypto';
import { dayOf, readEnv } from '../../support/inputs/environment';
import { languageTag } from '../../support/words';
import { attribute, joinAll, text } from '../html/markup';
import type { WriteContext } from '../writer';

/** A file of the book. */
export interface Item {
  file: string;
  type: string;
  content: string | Uint8Array;
  properties?: string;
  /** True for those that are read in turn. */
  inSpine?: boolean;
}

export const CONTAINER = `<?xml version="1.0" encoding="UTF-8"?>
<container version="1.0" xmlns="urn:oasis:names:tc:opendocument:xmlns:container">
<rootfiles><rootfile full-path="EPUB/package.opf" media-type="application/oebps-package+xml"/></rootfiles>
</container>
`;

/** The package document: the book's metadata, its files and their order. */
export function renderPackage(
  { manual, project, date, version }: WriteContext,
  items: Item[],
): string {
  const { title, root, direction } = manual;
  const language = languageTag(manual.language);
  const identifier =
    project.config.epub?.identifier ?? uuidOf([title, root.authors, language, version]);
  const modified = readEnv('SOURCE_DATE_EPOCH')?.trim() ? date : dayOf(date);
  const manifest = items.map(
    ({ file, type, properties }, index) =>
      `<item id="item${index}"${attribute('href', file)} media-type="${type}"${attribute('properties', properties)}/>\n`,
  );
  const spine = items.map(({ inSpine }, index) =>
    inSpine ? `<itemref idref="item${index}"/>\n` : '',
  );
  const cover = items.findIndex(({ properties }) => properties === 'cover-image');
  return `<?xml version="1.0" encoding="UTF-8"?>
<package xmlns="http://www.idpf.org/2007/opf" version="3.0" unique-identifier="id"${attribute('xml:lang', language)} dir="${direction}">
<metadata xmlns:dc="http://purl.org/dc/elements/1.1/">
<dc:identifier id="id">${text(identifier)}</dc:identifier>
<dc:title>${text(title)}</dc:title>
<dc:language>${text(language)}</dc:language>
${joinAll(root.authors.filter(Boolean), (name) => `<dc:creator>${text(name)}</dc:creator>\n`)}\
<meta property="dcterms:modified">${modified.toISOString().replace(/\.\d+Z/, 'Z')}</meta>
<meta name="cover" content="item${cover}"/>
</metadata>
<manifest>
${manifest.join('')}</manifest>
<spine page-progression-direction="${direction}">
${spine.join('')}</spine>
</package>
`;
}

/** The same for every build of a book, so that a reader keeps its bookmarks. */
function uuidOf(facts: unknown[]): string {
  const hex = createHash('sha1').update(JSON.stringify(facts)).digest('hex');
  return hex.replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, 'urn:uuid:$1-$2-5$3-8$4-$5');
}
