import preset from '@zf/config/jest';

export default {
  ...preset,
  // The examples import the package by name, as its users do.
  moduleNameMapper: {
    '^@zf/io$': '<rootDir>/src/index.ts',
    '^@zf/io/(node|struct)$': '<rootDir>/src/$1.ts',
  },
};
