/** One edit to a file, which keeps every line where it is. */
export interface Plant {
  name: string;
  find: RegExp;
  put: string;
  /** False where the fault shows at another line than the edit's, or where it may be no fault. */
  isAtItsLine: boolean;
}

function plant(name: string, find: RegExp, put: string, isAtItsLine = true): Plant {
  return { name, find, put, isAtItsLine };
}

/** Faults of DocBook 4 and 5 alike, and edits that are a fault in some places only, or in none. */
export const PLANTS: Plant[] = [
  plant('unknown element', /<para>/g, '<para><bold>x</bold>'),
  plant('unknown attribute', /<para>/g, '<para colour="red">'),
  plant('value not in the list', /<para>/g, '<para revisionflag="new">'),
  plant(
    'required attribute missing',
    /<para>/g,
    '<para><inlinemediaobject><textobject><phrase><co/></phrase></textobject></inlinemediaobject>',
  ),
  plant('section in a paragraph', /<para>/g, '<para><sect1><title>x</title><para>y</para></sect1>'),
  plant('text between blocks', /<listitem>/g, '<listitem>stray'),
  plant('second title', /<\/title>/g, '</title><title>x</title>'),
  plant('empty list', /<para>/g, '<para><itemizedlist/>'),
  plant('item outside a list', /<\/para>/g, '</para><listitem><para>x</para></listitem>'),
  plant('content in an empty element', /<para>/g, '<para><sbr>x</sbr>'),
  plant('title missing', /<title>[^<\n]*<\/title>/g, '', false),
  plant('paragraph after a section', /<\/sect2>/g, '</sect2><para>x</para>', false),
  plant('note after a paragraph', /<\/para>/g, '</para><note><para>x</para></note>', false),
  plant(
    'class name in an inline',
    /<\/(?:classname|emphasis|acronym|methodname)>/g,
    '<classname>x</classname>$&',
    false,
  ),
  plant('role', /<para>/g, '<para role="x">', false),
];

/** Makes the edit at one of its places, chosen by `seed`. Null if the text has none. */
export function applyPlant(
  text: string,
  { find, put }: Plant,
  seed: number,
): { text: string; line: number } | null {
  const markup = text.replace(/<!\[CDATA\[[^]*?\]\]>|<!--[^]*?-->/g, (part) =>
    ' '.repeat(part.length),
  );
  const places = [...markup.matchAll(find)];
  const place = places[(seed * 7919) % places.length];
  if (!place) return null;
  const before = text.slice(0, place.index);
  const after = text.slice(place.index + place[0].length);
  return { text: before + put.replace('$&', place[0]) + after, line: before.split('\n').length };
}
