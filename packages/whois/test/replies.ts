export const FREE = 'No match for that name.\r\n';
export const THROTTLED = 'Query limit exceeded\r\n';

export function record(name, more = '') {
  return [
    `   Domain Name: ${name.toUpperCase()}`,
    '   Creation Date: 2001-02-03T04:05:06Z',
    '   Registrar: Acme Names',
    '   Domain Status: clientHold https://status.example/epp#clientHold',
    '   Name Server: NS1.HOST.EXAMPLE',
    more,
  ].join('\r\n');
}

export function rdapDomain(name, more = {}) {
  return {
    objectClassName: 'domain',
    ldhName: name,
    status: ['active'],
    events: [{ eventAction: 'registration', eventDate: '2001-02-03T04:05:06Z' }],
    ...more,
  };
}
