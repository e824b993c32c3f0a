import fc from 'fast-check';
import { rdapDomain } from '../../test/replies';
import { parseRdap } from '..';

test('reads a domain as an object, text or bytes', () => {
  const json = rdapDomain('fern.example', {
    nameservers: [{ ldhName: 'NS1.HOST.EXAMPLE.' }],
    entities: [
      { roles: ['registrant'], vcardArray: ['vcard', [['fn', {}, 'text', 'Somebody']]] },
      { roles: ['registrar'], vcardArray: ['vcard', [['fn', {}, 'text', 'Acme']]] },
    ],
    links: [
      { rel: 'related', type: 'text/html', href: 'https://web.example/domain/fern.example' },
      { rel: 'related', href: 'https://rdap.acme.example/domain/fern.example' },
    ],
  });
  const text = JSON.stringify(json);
  for (const form of [json, text, Buffer.from(`\ufeff${text}`)]) {
    expect(parseRdap(form)).toMatchObject({
      status: 'registered',
      created: '2001-02-03T04:05:06Z',
      expires: null,
      nameservers: ['ns1.host.example'],
      registrar: 'Acme',
      statusCodes: ['active'],
      referral: 'https://rdap.acme.example/domain/fern.example',
    });
  }
});

test('reads networks and AS numbers', () => {
  expect(
    parseRdap({ startAddress: '192.0.2.0', endAddress: '192.0.2.7', name: 'LAB' }),
  ).toMatchObject({
    range: { start: '192.0.2.0', end: '192.0.2.7' },
    networkName: 'LAB',
  });
  expect(parseRdap({ objectClassName: 'autnum', startAutnum: 7, endAutnum: 9 }).range).toEqual({
    start: 'AS7',
    end: 'AS9',
  });
});

test.each([
  [{ errorCode: 404, title: 'Not Found' }, 'available', null],
  [{ errorCode: '404', title: 'Error', description: ['No such object'] }, 'available', null],
  [{ errorCode: 404, description: ['This name is reserved by the registry'] }, 'reserved', null],
  [{ errorCode: 404, description: 'TLD not supported' }, 'unknown', 'refused'],
  [{ errorCode: 404, title: 'Rate limit exceeded' }, 'unknown', 'throttled'],
  [{ errorCode: 429 }, 'unknown', 'throttled'],
  [{ errorCode: 400, title: 'Invalid domain name' }, 'invalid', null],
  [{ errorCode: 400, title: 'Bad Request' }, 'unknown', 'refused'],
  [{ errorCode: 500, title: 'Not found' }, 'unknown', 'refused'],
  [rdapDomain('a.example', { status: ['reserved'] }), 'reserved', null],
  [{ objectClassName: 'entity', handle: 'X' }, 'unknown', 'unrecognised'],
  [{ message: 'Not Found' }, 'unknown', 'unrecognised'],
  ['<html>Not Found', 'unknown', 'unrecognised'],
  [null, 'unknown', 'unrecognised'],
])('%j is %s', (json, status, reason) => expect(parseRdap(json)).toMatchObject({ status, reason }));

test('members of any type never throw', () => {
  const members = 'status events entities links nameservers name startAutnum endAddress errorCode';
  const mangled = fc.dictionary(fc.constantFrom(...members.split(' ')), fc.jsonValue());
  fc.assert(
    fc.property(mangled, (more) => parseRdap(rdapDomain('a.example', more)).status !== 'available'),
  );
  expect(parseRdap({ errorCode: { toString: 1, valueOf: 1 } }).status).toBe('unknown');
});
