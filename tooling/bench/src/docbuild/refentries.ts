import * as fs from 'node:fs';
import path from 'node:path';

const PER_REFERENCE = 100;
const WORDS = (
  'returns the value of a given key when it is set and raises an error otherwise buffer stream ' +
  'length offset option handle closes opens reads writes each entry in order unless empty'
).split(' ');

/** A book of function references of about 2 kB each, one to a file. Gives its master. */
export function writeRefentries(dir: string, count: number): string {
  let seed = 1;
  const random = (below: number): number => (seed = (seed * 48_271) % 0x7fffffff) % below;
  const words = (length: number): string =>
    Array.from({ length }, () => WORDS[random(WORDS.length)]).join(' ');
  const section = (title: string, content: string): string =>
    `  <refsect1>\n    <title>${title}</title>\n    ${content}\n  </refsect1>\n`;
  const parameter = (name: string): string =>
    `<varlistentry><term><parameter>${name}</parameter></term>
      <listitem><para>${words(6 + random(10))} <literal>${words(1)}</literal>.</para></listitem></varlistentry>`;

  const entry = (index: number): string => {
    const name = `${words(1)}_${index}`;
    const names = Array.from({ length: 1 + random(4) }, (_, place) => words(1) + place);
    const synopsis = names
      .map((each) => `<methodparam><type>int</type><parameter>${each}</parameter></methodparam>`)
      .join('');
    const code = `<?php\n$result = ${name}(${random(999)}, '${words(2)}');\necho $result; // ${words(3)}`;
    return `<refentry id="f${index}">
  <refnamediv><refname>${name}</refname><refpurpose>${words(6)}</refpurpose></refnamediv>
${[
  section(
    'Description',
    `<methodsynopsis><type>bool</type><methodname>${name}</methodname>${synopsis}</methodsynopsis>
    <para>${words(65 + random(60))} <function>${name}</function> ${words(20)}.</para>`,
  ),
  section('Parameters', `<variablelist>${names.map(parameter).join('\n')}</variablelist>`),
  section('Example', `<programlisting language="php"><![CDATA[${code}]]></programlisting>`),
  section('See also', `<para><xref linkend="f${random(count)}"/></para>`),
].join('')}</refentry>\n`;
  };

  let references = '';
  for (let index = 0; index < count; index++) {
    fs.writeFileSync(path.join(dir, `f${index}.xml`), entry(index));
    if (index % PER_REFERENCE === 0) references += `<reference><title>From ${index}</title>`;
    references += `<xi:include href="f${index}.xml"/>\n`;
    if ((index + 1) % PER_REFERENCE === 0 || index + 1 === count) references += '</reference>';
  }
  const master = path.join(dir, 'functions.xml');
  fs.writeFileSync(
    master,
    `<book xmlns:xi="http://www.w3.org/2001/XInclude"><title>Functions</title>${references}</book>`,
  );
  return master;
}
