import preset from '@zf/config/jest';

export default { ...preset, setupFiles: ['<rootDir>/test/no-proxy.ts'] };
