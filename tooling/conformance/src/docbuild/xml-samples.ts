/** Well-formed documents that between them use every production of XML 1.0. `m.xml` is the master. */
export const SAMPLES: readonly Readonly<Record<string, string>>[] = [
  {
    'm.xml': `<?xml version="1.0" encoding="UTF-8" standalone='no'?>
<!-- a - b --><?page break="yes"?>
<article id='a' lang = "en"><title>Tom &amp; Ann &#233;&#x10348;</title>
<para>a ]] > b<![CDATA[ <x> & ]] ]]><br/><é·x a-1="&lt;'" ></é·x ><?p?></para></article>
<!---->`,
  },
  {
    'm.xml': `<a xmlns="urn:a" xmlns:p="urn:p" xmlns:q="urn:q" xml:lang="en">
<p:b p:c="1" q:c="2" c="3"><d xmlns="" xmlns:r="urn:p" r:e="4"/></p:b><q:f/></a>`,
  },
  {
    'm.xml': `<!DOCTYPE a [
<!ELEMENT a (b, (c | d)*, e?)+><!ELEMENT b (#PCDATA | c)*>
<!ELEMENT c EMPTY><!ELEMENT d ANY><!ELEMENT e ( #PCDATA ) >
]><a/>`,
  },
  {
    'm.xml': `<!DOCTYPE a [<!ENTITY e "x">
<!ATTLIST a b CDATA #IMPLIED c (x|1y) "x" d NMTOKENS #FIXED 'u &e;'>
<!ATTLIST b e NOTATION (n|o) #REQUIRED f ID #IMPLIED g ENTITIES #IMPLIED>
<!NOTATION n SYSTEM "n"><!NOTATION o PUBLIC "-//O//EN"><!NOTATION p PUBLIC 'p' "p">
<!ENTITY u SYSTEM "u.png" NDATA n><?p q?><!-- c -->
] ><a/>`,
  },
  {
    'm.xml': `<!DOCTYPE a [
<!ENTITY t "one &#38;#60; &amp; &#37;"><!ENTITY m '<b c="&t;">&t;</b>'>
<!ENTITY % p "<!ENTITY n '&m;&#38;#33;'>">%p;
]><a b="&t;">&m;&n;</a>`,
  },
  {
    'm.xml': `<!DOCTYPE a [<!ENTITY e SYSTEM "e.xml"><!ENTITY t "t">]><a xmlns:p="urn:p">&e;</a>`,
    'e.xml': `<?xml version="1.0" encoding="UTF-8"?>text <b c="&t;">&t;</b><c/><!--d-->`,
  },
  {
    'm.xml': `<!DOCTYPE a PUBLIC "-//A//DTD a//EN" "a.dtd" [<!ENTITY % on "INCLUDE">]><a/>`,
    'a.dtd': `<?xml encoding="UTF-8"?>
<!ENTITY % list "b | c"><!ENTITY % name "a"><!ENTITY % more "%list; | d">
<!ELEMENT %name; (%more;)*>
<![%on;[ <!ATTLIST a b CDATA "c"> <![ IGNORE [ <![ junk ]]> <!x ]]> ]]>
<![ INCLUDE [<!ENTITY e "%name;">]]>`,
  },
  {
    'm.xml': `<?xml version="1.0" standalone="yes"?>
<!DOCTYPE a [<!ENTITY e "e"><!ENTITY % p SYSTEM "p.ent">%p;]><a>&e;</a>`,
    'p.ent': `<!ENTITY f "f"><!ELEMENT a (#PCDATA)><?p?>`,
  },
];

const PIECES = [
  ...'<>&;%#"\'=/?!-[]()|,*+: \n\tx1.é×·\x01\x0c\u00a0\u0300\ufffe',
  ...'-- ]]> <![CDATA[ <!-- --> <? ?> <b> </b> <b/> &e; &t; &u; &f; &m; %p; &#0; &#60; &#xD800;'.split(
    ' ',
  ),
  ...'xml xmlns p: #PCDATA NDATA SYSTEM PUBLIC EMPTY IGNORE <![INCLUDE[ <!DOCTYPE'.split(' '),
  ' c="1"',
  '<?xml version="1.0"?>',
];

/** A text with one slip: a part is dropped, repeated, replaced or put in. `below(n)` is random. */
export function mutate(text: string, below: (limit: number) => number): string {
  const characters = [...text];
  const at = below(characters.length + 1);
  const piece = PIECES[below(PIECES.length)] ?? '';
  const from = below(characters.length);
  const edits: [removed: number, added: string][] = [
    [1, ''],
    [1 + below(12), ''],
    [0, piece],
    [1, piece],
    [0, characters.slice(from, from + 1 + below(20)).join('')],
  ];
  const [removed, added] = edits[below(edits.length)] ?? [0, ''];
  characters.splice(at, removed, added);
  return characters.join('');
}
