import { eslintPreset } from '@zf/config/eslint';

// Each package's folders, lowest first. A folder imports only from those before it.
const layers = {
  docbuild: ['support', 'xml', 'project', 'model', 'translation', 'writers', 'commands/*', 'cli'],
  'router-i18n': [
    'errors',
    'path',
    'locale',
    'options',
    'words',
    'route',
    'site',
    'resolve',
    'check',
    'router',
    ['adapters', 'frameworks', 'sitemap', 'slugs', 'snapshot'],
    ['fastify', 'fetch', 'node'],
  ],
};

export default eslintPreset(import.meta.dirname, layers);
