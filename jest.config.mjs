import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { root } from './scripts/packages.mjs';

const FOLDERS = ['api', 'impl', 'testutils', 'unplugin', 'examples']
  .map((name) => `packages/${name}/test`)
  .concat('test-support/test');
/** The tests of costs count nodes, which they reach through members that the build renames. */
const INTERNAL = /packages[\\/](api|impl|testutils|unplugin)[\\/](src|test[\\/]costs[\\/]sharing)/;

/** Whether `file`, or a helper that it imports, names a source file of the library. */
function reachesSources(file, seen = new Set()) {
  if (INTERNAL.test(file)) return true;
  if (seen.has(file) || !existsSync(file)) return false;
  const paths = [...readFileSync(file, 'utf8').matchAll(/'(\.\.?\/[^']*)\.js'/g)];
  return paths.some(([, path]) => reachesSources(resolve(dirname(file), `${path}.ts`), seen.add(file)));
}

const testFiles = FOLDERS.flatMap((folder) =>
  readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.test.ts'))
    .map((file) => join(root, folder, file)),
);

function project(displayName, files, moduleNameMapper) {
  return {
    displayName,
    roots: FOLDERS.map((folder) => `<rootDir>/${folder}`),
    testMatch: files,
    testEnvironment: '<rootDir>/test-support/jest-environment.cjs',
    setupFiles: ['<rootDir>/test-support/jest-setup.cjs'],
    transform: { '\\.ts$': '<rootDir>/test-support/jest-transform.cjs' },
    moduleNameMapper: {
      ...moduleNameMapper,
      '^@rich-collections/test-support$': '<rootDir>/test-support/index.ts',
      '^(\\.{1,2}/.*)\\.js$': '$1',
    },
    // Reading a global through Jest's sandbox takes as long as many steps of a loop.
    sandboxInjectedGlobals:
      'Array BigInt Error Infinity Map Math Number Object Promise Reflect Set String Symbol'.split(' '),
  };
}

// A test of public behaviour runs on the build, which is what users get and is a few files to load. A test that imports
// or mocks an internal module runs on the sources.
export default {
  globalSetup: '<rootDir>/test-support/jest-global-setup.cjs',
  maxWorkers: '100%',
  // Node.js 20 keeps the code of each sandbox, and the tests of memory collect the whole heap.
  workerIdleMemoryLimit: '400MB',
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
