import type { Manual } from '../../model/types';
import { languageTag } from '../../support/words';
import { attribute, text } from '../html/markup';

export const XHTML = 'application/xhtml+xml';
export const STYLE_FILE = 'style.css';

/** A content document around some HTML, whose empty elements XML wants closed. */
export function renderDocument(manual: Manual, title: string, body: string): string {
  const language = languageTag(manual.language);
  return `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE html>
<html xmlns="http://www.w3.org/1999/xhtml" xmlns:epub="http://www.idpf.org/2007/ops"${attribute('lang', language)}${attribute('xml:lang', language)} dir="${manual.direction}">
<head>
<title>${text(title)}</title>
<link rel="stylesheet" type="text/css" href="${STYLE_FILE}"/>
</head>
<body>
${body.replace(/<((?:br|col|hr|img|wbr)(?: [^>]*)?)>/g, '<$1/>')}</body>
</html>
`;
}
