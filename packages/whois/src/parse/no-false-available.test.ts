import { parseRdap, parseWhois } from '..';
import { RdapClient } from '../rdap';

const statusOf = (text, query = 'fern.example') => parseWhois(text, { query }).status;
const notFound = (more) => parseRdap({ errorCode: 404, title: 'Not Found', ...more });

describe('an RDAP 404', () => {
  const terms = {
    title: 'Terms of Service',
    description: [
      'Access is denied to abusers. Too many queries lead to a block. Some words are reserved.',
    ],
  };

  test.each([
    terms,
    { title: 'Rate limits', description: ['Queries are limited to ten a second.'] },
    { title: 'Status Codes', description: ['See the list on our site.'] },
    { description: ['The data is given for information purposes only.'] },
  ])('is available beside the standing notice %j', (notice) => {
    expect(notFound({ notices: [notice] }).status).toBe('available');
  });

  describe.each(['notices', 'remarks'])('with %s', (member) => {
    test.each([
      [{ title: 'Status', description: ['This domain is reserved by the registry.'] }, 'reserved'],
      [{ description: 'Covered by a DPML subscription.' }, 'reserved'],
      [{ title: 'Registry policy', description: ['Be kind. This name is blocked.'] }, 'reserved'],
      [{ description: 'This label is subject to a trademark block.' }, 'reserved'],
      [{ description: 'The name is on the ICANN name collision list.' }, 'reserved'],
      [{ description: 'The domain exists, but is not published.' }, 'registered'],
      [{ description: 'Unsupported top-level domain' }, 'unknown'],
      [{ title: 'Brand block', description: ['Ask your registrar.'] }, 'unknown'],
      [{ title: 'Notice', description: ['Query limit exceeded.'] }, 'unknown'],
      [{ description: ['An application for this name is pending.'] }, 'unknown'],
    ])('%j is %s', (notice, status) => {
      expect(notFound({ [member]: [terms, notice] }).status).toBe(status);
    });
  });

  test.each([
    'We hold no data for this zone.',
    'TLD not found',
    'No such zone',
    'The top-level domain is run by another operator.',
    'This name is not served by this registry.',
    'Zone example has moved',
    'This RDAP server has been decommissioned',
    'The service has moved to rdap.nic.example',
    'Domain is outside the scope of this server',
    'Endpoint not found',
    'No route matched',
    'Unknown registry',
  ])('that says %j is unknown', (text) => {
    expect(notFound({ description: [text] }).status).toBe('unknown');
    expect(notFound({ title: text }).status).toBe('unknown');
  });

  test.each([
    [{ description: ['Domain moss.example not found'] }, 'unknown'],
    [{ remarks: [{ description: ['No match for MOSS.EXAMPLE'] }] }, 'unknown'],
    [{ description: ['Domain fern.example not found'] }, 'available'],
    [{ notices: [{ description: ['Run by nic.example'] }] }, 'available'],
  ])('for fern.example with %j is %s', async (more, status) => {
    const client = new RdapClient({
      config: { replace: true, zones: { example: { rdap: 'https://rdap.example/' } } },
      fetch: async () =>
        Response.json({ errorCode: 404, title: 'Not Found', ...more }, { status: 404 }),
    });
    expect((await client.query('fern.example')).status).toBe(status);
  });

  test.each(['Domain not found in this zone', 'fern.zone not found'])(
    'that says %j is available',
    (text) => {
      expect(notFound({ description: [text] }).status).toBe('available');
    },
  );
});

test.each([
  'No match for "MOSS.EXAMPLE".',
  'No match for "MYFERN.EXAMPLE".',
  'No match for fern.example.org',
  'No match for "MÖSS.EXAMPLE".',
  'moss.example is free',
  'No match for "EXAMPLE".',
  'No match for "MOSS".',
  'No match for "".',
  '% Query: moss.example\nNOT FOUND',
  'Domain: moss.example\nStatus: AVAILABLE',
  'Domain name:\n    moss.example\n\nNot found',
])('a "no match" for another name is unknown: %j', (text) =>
  expect(statusOf(text)).toBe('unknown'),
);

test.each([
  ['No match for "FERN.EXAMPLE.".', 'fern.example'],
  ['No match for "BÜCHER.EXAMPLE".', 'xn--bcher-kva.example'],
  ['No match for "XN--BCHER-KVA.EXAMPLE".', 'bücher.example'],
  ['No entries found in the nic.example database.', 'fern.example'],
  ['No match for "FERN".', 'fern.example'],
  ['Query: fern.example\nNOT FOUND', 'fern.example'],
  ['No match, see https://nic.example/help', 'fern.example'],
])('%j is a "no match" for %s', (text, query) => expect(statusOf(text, query)).toBe('available'));

test.each([
  'Reproduction of these records is not permitted.',
  'You are not allowed to resell what you find here.',
  'Bulk access without prior approval is not allowed.',
  "Behave, or you'll be banned.",
  'Clients that ignore these rules will be blocked.',
  'Abusive users will be blocked.',
  'Three-letter names are premium names.',
  'The domain name database is protected by law.',
])('a rule of use does not hide a "no match": %s', (rule) => {
  expect(statusOf(`No Data Found\n\n${rule}\n`)).toBe('available');
});

test.each([
  'The domain name you asked for is reserved.',
  'The domain entered has been blocked.',
  'The name that you are looking for has registration restrictions.',
])('reserved: %s', (text) => expect(statusOf(`${text}\nNo match`)).toBe('reserved'));

test.each(['Please allow 5 seconds between queries.', 'Leave some time before your next enquiry.'])(
  'throttled: %s',
  (text) => expect(parseWhois(`${text}\nNo match`).reason).toBe('throttled'),
);
