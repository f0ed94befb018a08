import type { Config } from 'jest';

const config: Config = {
  roots: ['api', 'impl', 'testutils', 'examples'].map((name) => `<rootDir>/packages/${name}`),
  testMatch: ['**/test/**/*.test.ts'],
  transform: { '\\.ts$': ['ts-jest', { tsconfig: 'tsconfig.json' }] },
  moduleNameMapper: {
    '^@rich-collections/(api|impl|testutils)$': '<rootDir>/packages/$1/src/index.ts',
    '^@rich-collections/(impl|testutils)/(\\w+)$': '<rootDir>/packages/$1/src/$2/index.ts',
    '^(\\.{1,2}/.*)\\.js$': '$1',
  },
};

export default config;
