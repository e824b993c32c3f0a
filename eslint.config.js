import { eslintPreset } from '@zf/config/eslint';

// Each package's folders, lowest first. A folder imports only from those before it.
const layers = {
  docbuild: ['support', 'xml', 'project', 'model', 'translation', 'writers', 'commands/*', 'cli'],
};

export default eslintPreset(import.meta.dirname, layers);
