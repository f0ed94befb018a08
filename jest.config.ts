/** @jest-config-loader-options {"transpileOnly": true} */
import type { Config } from 'jest';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

const FOLDERS = ['api', 'impl', 'testutils', 'unplugin', 'examples']
  .map((name) => `packages/${name}/test`)
  .concat('test-support/test');
/** The tests of costs count nodes, which they reach through members that the build renames. */
const INTERNAL = /packages[\\/](api|impl|testutils|unplugin)[\\/](src|test[\\/]costs[\\/]sharing)/;

/** Whether `file`, or a helper that it imports, names a source file of the library. */
function reachesSources(file: string, seen: Set<string> = new Set()): boolean {
  if (INTERNAL.test(file)) return true;
  if (seen.has(file) || !existsSync(file)) return false;
  const paths = [...readFileSync(file, 'utf8').matchAll(/'(\.\.?\/[^']*)\.js'/g)];
  return paths.some(([, path]) => reachesSources(resolve(dirname(file), `${path}.ts`), seen.add(file)));
}

const testFiles = FOLDERS.flatMap((folder) =>
  readdirSync(join(__dirname, folder), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.test.ts'))
    .map((file) => join(__dirname, folder, file)),
);

function project(displayName: string, files: string[], moduleNameMapper: Record<string, string>): Config {
  return {
    displayName,
    roots: FOLDERS.map((folder) => `<rootDir>/${folder}`),
    testMatch: files,
    setupFiles: ['<rootDir>/test-support/jest-setup.cjs'],
    transform: { '\\.ts$': ['ts-jest', { tsconfig: 'tsconfig.json' }] },
    moduleNameMapper: {
      ...moduleNameMapper,
      '^@rich-collections/test-support$': '<rootDir>/test-support/index.ts',
      '^(\\.{1,2}/.*)\\.js$': '$1',
    },
    // Reading a global through Jest's sandbox takes as long as many steps of a loop.
    sandboxInjectedGlobals: ['Array', 'Map', 'Math', 'Number', 'Object', 'Set', 'Symbol'],
  };
}

// A test of public behaviour runs on the build, which is what users get and is a few files to load. A test that imports
// or mocks an internal module runs on the sources.
const config: Config = {
  globalSetup: '<rootDir>/test-support/jest-global-setup.cjs',
  maxWorkers: '100%',
  testSequencer: '<rootDir>/test-support/jest-sequencer.cjs',
  projects: [
    project(
      'build',
      testFiles.filter((file) => !reachesSources(file)),
      {},
    ),
    project(
      'sources',
      testFiles.filter((file) => reachesSources(file)),
      {
        '^@rich-collections/(api|impl|testutils)$': '<rootDir>/packages/$1/src/index.ts',
        '^@rich-collections/impl/parallel$': '<rootDir>/packages/impl/src/parallel/node/index.ts',
        '^@rich-collections/impl/(executor|web|web-worker)$': '<rootDir>/packages/impl/src/parallel/$1/index.ts',
        '^@rich-collections/impl/devtools$': '<rootDir>/packages/impl/src/devtools/index.ts',
        '^@rich-collections/testutils/(\\w+)$': '<rootDir>/packages/testutils/src/$1/index.ts',
      },
    ),
  ],
};

export default config;
