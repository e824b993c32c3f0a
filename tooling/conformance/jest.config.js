import preset from '@zf/config/jest';

export default { ...preset, testTimeout: 600_000 };
