import preset from '@zf/config/jest';

// These checks install third-party dependencies, so they are kept out of `npm test`.
export default { ...preset, roots: ['<rootDir>/src/installed'], testTimeout: 900_000 };
