import { Command } from 'commander';
import { book, include, Site, thrownBy } from '../../test/site';
import { projectOptions, withProjectFlags } from '../cli/project-flags';
import { lint } from '../commands/lint/lint';
import { textOf } from '../xml/elements';

const content = (xml, options, files = {}) =>
  textOf(new Site({ 'en/manual.xml': book(xml), ...files }).load('en', options).root).slice(5);
const linux = { profile: { os: 'linux' } };

test('an excluded include is never followed, nor one within an excluded element', () => {
  const xml = `${include('none.xml', 'os="mac"')}<para os="mac">${include('none.xml')}</para>A`;
  expect(content(xml, linux)).toBe('A');
});

test('a pointer names the element that the profile keeps, or else takes one out of an excluded part', () => {
  const xml = `<para id="a" os="mac">M</para><para id="a" os="linux">L</para><xi:include xpointer="a"/>`;
  expect(content(xml, linux)).toBe('LL');
  const stock = `<note os="mac"><para id="a">${include('b.xml')}</para></note><xi:include xpointer="a"/>`;
  expect(content(stock, linux, { 'en/b.xml': '<code>B</code>' })).toBe('B');
});

test("the call beats the variant, and the variant the config's profile, by attribute", () => {
  const config = {
    profile: { os: 'a', arch: 'a', vendor: 'a' },
    variants: { v: { os: 'b', arch: 'b' } },
  };
  const site = new Site({ 'en/manual.xml': book('') });
  expect(site.open({ config, variant: 'v', profile: { os: 'c' } })).toMatchObject({
    profile: { os: 'c', arch: 'b', vendor: 'a' },
    buildDir: expect.stringMatching(/manual-v$/),
  });
  expect(thrownBy(() => site.open({ config, variant: 'server' })).message).toMatch('no variant');
});

test('--profile adds up, and needs a value', () => {
  const parse = (...values) => {
    const command = withProjectFlags(new Command()).exitOverride();
    command.configureOutput({ writeErr() {} });
    command.parse(
      values.flatMap((value) => ['--profile', value]),
      { from: 'user' },
    );
    return projectOptions(command.opts()).profile;
  };
  expect(parse('os=a', 'arch=b;c', 'os=d')).toEqual({ os: ['a', 'd'], arch: ['b;c'] });
  for (const bad of ['os', 'os=', 'os=a,arch=b']) expect(() => parse(bad)).toThrow('os=linux');
});

test('another profile is built anew, whatever the cache holds', async () => {
  const site = new Site({
    'en/manual.xml': book('<para os="a">Aaa</para><para os="b">Bbb</para>'),
  });
  await site.build({ profile: { os: 'a' } });
  await site.build({ profile: { os: 'b' } });
  expect(site.main('index.html').match(/Aaa|Bbb/g)).toEqual(['Bbb']);
});

test('lint covers every variant unless one is chosen', async () => {
  const site = new Site({
    'en/manual.xml': book(include('a.xml', 'os="mac"')),
    'en/a.xml': '<para>',
  });
  const seesIt = async (options) =>
    (await lint({ root: site.root, ...options })).findings.some(({ file }) => /a\.xml$/.test(file));
  expect([await seesIt({ config: linux }), await seesIt(linux)]).toEqual([true, false]);
});

test('a misspelt attribute is reported', () => {
  const site = new Site({ 'en/manual.xml': book('<para audience="a"/>') });
  expect(site.load('en', { profile: { audiance: 'a', os: 'b' } }).problems).toMatchObject([
    { rule: 'unused-profile', message: expect.stringContaining('did you mean "audience"') },
  ]);
});
