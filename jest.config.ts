import type { Config } from 'jest';

const config: Config = {
  roots: [
    ...['api', 'impl', 'testutils', 'examples'].map((name) => `<rootDir>/packages/${name}`),
    '<rootDir>/test-support',
  ],
  globalSetup: '<rootDir>/test-support/jest-global-setup.cjs',
  setupFiles: ['<rootDir>/test-support/jest-setup.cjs'],
  testMatch: ['**/test/**/*.test.ts'],
  transform: { '\\.ts$': ['ts-jest', { tsconfig: 'tsconfig.json' }] },
  moduleNameMapper: {
    '^@rich-collections/(api|impl|testutils)$': '<rootDir>/packages/$1/src/index.ts',
    '^@rich-collections/impl/parallel$': '<rootDir>/packages/impl/src/parallel/node/index.ts',
    '^@rich-collections/impl/(executor|web|web-worker)$': '<rootDir>/packages/impl/src/parallel/$1/index.ts',
    '^@rich-collections/impl/devtools$': '<rootDir>/packages/impl/src/devtools/index.ts',
    '^@rich-collections/testutils/(\\w+)$': '<rootDir>/packages/testutils/src/$1/index.ts',
    '^@rich-collections/test-support$': '<rootDir>/test-support/index.ts',
    '^(\\.{1,2}/.*)\\.js$': '$1',
  },
};

export default config;
