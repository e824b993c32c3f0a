import preset from '@zf/config/jest';

export default { ...preset, testPathIgnorePatterns: ['/src/installed/'] };
