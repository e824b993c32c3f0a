import { readdirSync, readFileSync } from 'node:fs';
import { blocks } from '../../../test/site';
import { classes } from './classes';

test.each([
  ['<para role="a b;c">x</para>', '<p class="a b c">x</p>'],
  [
    '<para>x <phrase role="a">y <literal>z</literal></phrase></para>',
    '<span class="a">y <code>z</code></span>',
  ],
  [
    '<para><phrase role="a"><literal role="b">z</literal></phrase></para>',
    '<code class="a b">z</code>',
  ],
  ['<para><phrase role="a" id="p">y</phrase></para>', '<span id="p" class="a">y</span>'],
  ['<para><ulink role="a" url="u">y</ulink></para>', '<a href="u" class="a">y</a>'],
  ['<note role="a"><para>x</para></note>', '<div class="note admonition a" role="note">'],
  ['<screen role="a">x</screen>', 'class="listing screen a"'],
  [
    '<orderedlist role="a"><listitem role="b"><para>x</para></listitem></orderedlist>',
    '<ol class="a"><li class="b">',
  ],
  [
    '<glosslist><glossentry role="a"><glossterm>x</glossterm></glossentry></glosslist>',
    '<div class="a"><dt>',
  ],
  [
    '<informaltable><tgroup cols="1"><tbody><row role="a"><entry role="b">x</entry></row></tbody></tgroup></informaltable>',
    '<tr class="a"><td class="b">',
  ],
  ['<section id="s" role="a"><title>S</title></section>', '<section id="s" class="a"'],
  ['<para role="&quot;&gt;&lt;b">x</para>', '<p class="&quot;&gt;&lt;b">x</p>'],
  ['<para role=" ">x</para>', '<p>x</p>'],
])('a role becomes a class: %s', (xml, html) => {
  expect(blocks(xml)).toContain(html);
});

test("a role never takes one of the theme's classes", () => {
  const theme = new URL('theme/', import.meta.url);
  const names = readdirSync(theme)
    .filter((file) => file.endsWith('.css'))
    .flatMap(
      (file) => readFileSync(new URL(file, theme), 'utf8').match(/(?<=\.)[a-z][a-z-]+/g) ?? [],
    );
  expect(names).toContain('skip');
  expect(names.filter((name) => !classes({ roles: [name] }).includes(`"role-${name}"`))).toEqual(
    [],
  );
});
