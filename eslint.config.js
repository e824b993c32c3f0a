import { eslintPreset } from '@zf/config/eslint';

export default eslintPreset(import.meta.dirname);
