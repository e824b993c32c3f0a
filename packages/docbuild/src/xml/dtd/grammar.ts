import { DeclarationReader } from '../syntax/declaration-reader';

/** The kinds of markup declaration. */
export type Keyword = 'ELEMENT' | 'ATTLIST' | 'ENTITY' | 'NOTATION';

/** One attribute of an `ATTLIST`. */
export interface AttributeDefinition {
  name: string;
  /** `CDATA`, `ID` and so on, or `(` for a list of values. */
  type: string;
  /** As written. */
  defaultValue?: string;
}

// A name that starts another comes after it.
const TYPES = 'CDATA IDREFS IDREF ID ENTITY ENTITIES NMTOKENS NMTOKEN NOTATION ('.split(' ');

/**
 * Holds a declaration to productions 45 to 60, 70 to 76, 82 and 83 of XML 1.0. `body` follows the
 * keyword, and has its parameter entities replaced.
 */
export function checkDeclaration(
  keyword: Keyword,
  body: string,
): { error?: string; attributes: AttributeDefinition[] } {
  const attributes: AttributeDefinition[] = [];
  const error = DeclarationReader.check(keyword, body, (reader) => {
    reader.requireSpace();
    if (keyword === 'ELEMENT') readElement(reader);
    else if (keyword === 'ENTITY') readEntity(reader);
    else if (keyword === 'NOTATION') readNotation(reader);
    else {
      reader.qualifiedName();
      while (reader.skipSpace() && !reader.isAtEnd) attributes.push(readAttribute(reader));
    }
  });
  return { error, attributes };
}

function readElement(reader: DeclarationReader): void {
  reader.qualifiedName();
  reader.requireSpace();
  if (reader.take('EMPTY', 'ANY')) return;
  if (!reader.take('(')) reader.expected('EMPTY, ANY or "("');
  reader.skipSpace();
  if (reader.take('#PCDATA')) readMixed(reader);
  else readChildren(reader);
}

function readMixed(reader: DeclarationReader): void {
  let hasNames = false;
  for (reader.skipSpace(); reader.take('|'); reader.skipSpace()) {
    reader.skipSpace();
    reader.qualifiedName();
    hasNames = true;
  }
  if (reader.take(')*')) return;
  if (hasNames || !reader.take(')')) reader.expected('"|" or ")*"');
}

// A loop rather than recursion, so that no depth of brackets overflows the stack.
function readChildren(reader: DeclarationReader): void {
  /** The separator of each open group, or `''` before its first. */
  const groups = [''];
  while (groups.length > 0) {
    reader.skipSpace();
    if (reader.take('(')) {
      groups.push('');
      continue;
    }
    reader.qualifiedName();
    do {
      reader.take('?', '*', '+');
      if (groups.length === 0) return;
      reader.skipSpace();
    } while (reader.take(')') && groups.pop() !== undefined);
    const used = groups.pop();
    const separator = used ? reader.take(used) : reader.take('|', ',');
    groups.push(separator ?? reader.expected(`${used ? `"${used}"` : '"|", ","'} or ")"`));
  }
}

function readAttribute(reader: DeclarationReader): AttributeDefinition {
  const name = reader.qualifiedName();
  reader.requireSpace();
  const type = reader.take(...TYPES) ?? reader.expected('a type such as CDATA');
  if (type === 'NOTATION') {
    reader.requireSpace();
    if (!reader.take('(')) reader.expected('"("');
    readChoices(reader, () => reader.plainName('notation'));
  } else if (type === '(') readChoices(reader, () => reader.nameToken());
  reader.requireSpace();
  if (reader.take('#REQUIRED', '#IMPLIED')) return { name, type };
  if (reader.take('#FIXED')) reader.requireSpace();
  else if (!reader.isAtLiteral) reader.expected('#REQUIRED, #IMPLIED, #FIXED or a quoted value');
  const defaultValue = reader.literal();
  if (defaultValue.includes('<')) reader.refuse(`the value of ${name} holds "<"; write it as &lt;`);
  return { name, type, defaultValue };
}

function readChoices(reader: DeclarationReader, readChoice: () => void): void {
  do {
    reader.skipSpace();
    readChoice();
    reader.skipSpace();
  } while (reader.take('|'));
  if (!reader.take(')')) reader.expected('"|" or ")"');
}

function readEntity(reader: DeclarationReader): void {
  const isParameter = reader.take('%') !== undefined;
  if (isParameter) reader.requireSpace();
  reader.plainName('entity');
  reader.requireSpace();
  if (reader.isAtLiteral) {
    reader.literal();
    return;
  }
  reader.externalId();
  if (isParameter || !reader.skipSpace() || !reader.take('NDATA')) return;
  reader.requireSpace();
  reader.plainName('notation');
}

function readNotation(reader: DeclarationReader): void {
  reader.plainName('notation');
  reader.requireSpace();
  reader.externalId({ needsFile: false });
}
