const PROLOG = '<?xml version="1.0" encoding="UTF-8"?>\n<!-- Reviewed: no -->';

/** A small manual that builds, checks and lints clean, by the names of its files. */
export function starterFiles(title: string): Record<string, string> {
  return {
    'docbuild.json': `${JSON.stringify({ version: 1, root: 'manual' }, null, 2)}\n`,

    'manual/en/snippets.ent': `<!-- A translation has its own copy of this file. What it leaves out stays English. -->
<!ENTITY book.title "${title}">
<!ENTITY chapter.start.title "Getting started">
`,

    'manual/en/manual.xml': `${PROLOG}
<!DOCTYPE book PUBLIC "-//OASIS//DTD DocBook XML V4.5//EN"
    "http://www.oasis-open.org/docbook/xml/4.5/docbookx.dtd" [
    <!ENTITY % snippets SYSTEM "snippets.ent">
    %snippets;
]>
<book id="manual" xmlns:xi="http://www.w3.org/2001/XInclude">
    <title>&book.title;</title>

    <chapter id="start">
        <title>&chapter.start.title;</title>

        <xi:include href="start/writing.xml" />

        <xi:include href="start/translating.xml" />
    </chapter>
</book>
`,

    'manual/en/start/writing.xml': `${PROLOG}
<sect1 id="start.writing">
    <title>Writing</title>

    <para>
        Run <command>zf serve manual</command>, and this page reloads whenever you save
        <filename>start/writing.xml</filename>. To add a page, write a file like this one and
        include it in <filename>manual.xml</filename>.
    </para>

    <example id="start.writing.example">
        <title>A listing that translations share</title>

        <programlisting id="start.writing.greeting" language="javascript"><![CDATA[
// #1# Greet the reader.
console.log('Hello');
]]></programlisting>
    </example>

    <tip>
        <para>
            Links take their text from their target: <xref linkend="start.translating" />.
        </para>
    </tip>
</sect1>
`,

    'manual/en/start/translating.xml': `${PROLOG}
<sect1 id="start.translating">
    <title>Translating</title>

    <para>
        Copy a file to the same place in another language's folder, such as
        <filename>manual/de/</filename>, and translate it there. Whatever is not translated is shown
        in English.
    </para>

    <para>
        <command>zf build manual html all</command> builds every language, and
        <command>zf status manual</command> shows what each still lacks.
    </para>
</sect1>
`,
  };
}
