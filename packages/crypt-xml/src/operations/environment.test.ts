import { failure, shared, using } from '../../test/keys';
import { resolveSettings } from '../options/settings';
import { readSource } from '../xml/source';
import { secretsAsVariables } from './environment';

async function variables(xml, prefix = '') {
  const settings = resolveSettings({ keys: [shared] });
  const source = readSource(await using(shared).encrypt(xml), settings);
  return Object.fromEntries(await secretsAsVariables(source, settings, prefix));
}

test('each secret value, and nothing else, is named by its path', async () => {
  const xml = `<c>
    <host>db</host>
    <db name="main" encrypt="true"><user>u</user><pass-word>p</pass-word></db><port>1</port>
    <apiKey note="n" encrypt="true">k</apiKey>
    <add key="Smtp" value="s" port="25" encrypt="element"/>
  </c>`;
  expect(await variables(xml)).toEqual({
    MAIN_USER: 'u',
    MAIN_PASS_WORD: 'p',
    API_KEY: 'k',
    SMTP: 's',
    SMTP_PORT: '25',
  });
});

test('two secrets cannot share a name', async () => {
  const error = await failure(variables('<c><a encrypt="true">1</a><a encrypt="true">2</a></c>'));
  expect(error).toMatchObject({ code: 'AMBIGUOUS_MATCH', path: '/c/a[2]' });
});

test('a document cannot set a variable that loads code', async () => {
  const xml = '<c><nodeOptions encrypt="true">x</nodeOptions></c>';
  expect((await failure(variables(xml))).message).toMatch(/would load code/);
  expect(await variables(xml, 'APP_')).toEqual({ APP_NODE_OPTIONS: 'x' });
});

test.each([
  ['<c><add key="Smtp" value="s" encrypt="@value"/></c>', { SMTP: 's' }],
  ['<c><maps key="k" encrypt="element"/></c>', { MAPS_KEY: 'k' }],
  ['<c><maps key="k" url="u" encrypt="@key"/></c>', { MAPS_KEY: 'k' }],
  ['<c><maps key="k" url="u" encrypt="element"/></c>', { MAPS_KEY: 'k', K_URL: 'u' }],
  [
    '<c><s><id>a</id><pw encrypt="true">1</pw></s><s><id>b</id><pw encrypt="true">2</pw></s></c>',
    { A_PW: '1', B_PW: '2' },
  ],
  [
    '<c><Connector port="1" pass="a" encrypt="@pass"/><Connector port="2" pass="b" encrypt="@pass"/></c>',
    { CONNECTOR_1_PASS: 'a', CONNECTOR_2_PASS: 'b' },
  ],
])('%s gives %j', async (xml, expected) => expect(await variables(xml)).toEqual(expected));
