/** What each package's job, in `../jobs`, must give. */
export const RESULTS: Record<string, unknown> = {
  commons: ['Hello &lt;you&gt;', 'a; b'],
  core: [0x80, '5 €'],
  'crypt-xml': [false, 'a secret', '<a><b encrypt="true">a secret</b></a>'],
  defaults: { retry: { count: 5, delay: 100 }, locale: 'de' },
  docbuild: [[], '%PDF-', '<!DOCTYPE HTML>', ['→ int', 'f(&amp;$a)', 'The end']],
  io: [[2, 1, 0x35, 0x20, 0x80], 513, '5 €'],
  registry: ['{"db":{"port":5432}}', false],
  'router-i18n': ['/de/benutzer/bearbeiten/1', { mode: 'edit', id: '1' }],
  whois: [true, true],
};
