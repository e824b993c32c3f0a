/** What the `<?xml ...?>` at the top of a file says. */
export interface XmlDeclaration {
  version?: string;
  encoding?: string;
  standalone?: string;
  /** Where it ends in the text. */
  end: number;
  /** The first thing that is wrong with it, whatever kind of file it is in. */
  error?: string;
}

const DECLARATION = /^(\s*)<\?xml(\s[^>]*)\?>/;
const FIELD = /[ \t\r\n]+(\w+)[ \t\r\n]*=[ \t\r\n]*(?:"([^"]*)"|'([^']*)')/y;
const FIELDS = [
  ['version', /^1\.\d+$/, 'such as "1.0"'],
  ['encoding', /^[A-Za-z][\w.-]*$/, 'such as "UTF-8"'],
  ['standalone', /^(yes|no)$/, '"yes" or "no"'],
] as const;

/** Reads the declaration of a file, even a faulty one. */
export function readDeclaration(text: string): XmlDeclaration | undefined {
  const [whole, lead, fields = ''] = DECLARATION.exec(text) ?? [];
  if (whole === undefined) return undefined;
  const declaration: XmlDeclaration = { end: whole.length };
  if (lead) declaration.error = 'nothing may come before the XML declaration, not even white space';
  let at = 0;
  for (const [name, form, expected] of FIELDS) {
    FIELD.lastIndex = at;
    const match = FIELD.exec(fields);
    if (match?.[1] !== name) continue;
    at = FIELD.lastIndex;
    const value = (declaration[name] = match[2] ?? match[3] ?? '');
    if (!form.test(value)) declaration.error ??= `expected a value ${expected} for ${name}`;
  }
  if (/[^ \t\r\n]/.test(fields.slice(at))) {
    declaration.error ??=
      'an XML declaration holds version="", encoding="" and standalone="", in that order, each after a space';
  }
  return declaration;
}

/**
 * What is wrong with a declaration. An entity's file and a DTD have other rules than a document,
 * and are given the `version` of the document that they are part of.
 */
export function declarationError(
  declaration: XmlDeclaration | undefined,
  partOf?: { version: string },
): string | undefined {
  if (!declaration) return undefined;
  const { version, encoding, standalone, error } = declaration;
  if (error) return error;
  if (!partOf) return version ? undefined : 'the XML declaration lacks version="1.0"';
  const subject = "the XML declaration of an entity's file or a DTD";
  if (!encoding) return `${subject} must name an encoding`;
  if (standalone) return `${subject} may not have standalone=""`;
  const isLater = version === '1.1' && partOf.version === '1.0';
  return isLater ? 'a file in XML 1.1 may not be part of a document in XML 1.0' : undefined;
}

/** What is wrong where a file's first bytes show another encoding than it declares. */
export function encodingError(
  declared: string | undefined,
  { encoding, bom }: { encoding: string; bom: boolean },
): string | undefined {
  const familyOf = (name: string): string => {
    if (/^(utf-?16|(iso-10646-)?ucs-?2|unicode$)/i.test(name)) return 'UTF-16';
    if (/^(utf-?32|(iso-10646-)?ucs-?4)/i.test(name)) return 'UTF-32';
    return /^utf-?8$/i.test(name) ? 'UTF-8' : '';
  };
  const actual = familyOf(encoding);
  if (declared === undefined) {
    const needsMark = !bom && actual !== '' && actual !== 'UTF-8';
    return needsMark ? `a file in ${actual} must start with a byte order mark` : undefined;
  }
  const named = familyOf(declared);
  if (named === actual || (!bom && named === '' && actual === 'UTF-8')) return undefined;
  return `the file is in ${actual || encoding}, but declares encoding="${declared}"`;
}
