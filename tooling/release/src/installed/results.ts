/** What each package's job, in `../jobs`, must give. */
export const RESULTS: Record<string, unknown> = {
  core: [0x80, '5 €'],
  defaults: { retry: { count: 5, delay: 100 }, locale: 'de' },
  io: [[2, 1, 0x35, 0x20, 0x80], 513, '5 €'],
  registry: ['{"db":{"port":5432}}', false],
  'router-i18n': ['/de/benutzer/bearbeiten/1', { mode: 'edit', id: '1' }],
};
