// The consumer's suites under each test runner.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { root } from '../../scripts/packages.mjs';
import { samplesOf } from './consumer/samples.cjs';
import { newProject, QUIETLY } from './project.mjs';

// Jest gives each test file a global object of its own, where the hash seed must be pinned again.
const PRELOAD = join(root, 'test-support', 'preload.cjs');
const MATCHING_CJS = ['--testMatch', '**/*.test.cjs']; // Jest 29 does not look for .cjs files by default.
export const JEST = [
  'node_modules/jest/bin/jest.js',
  '--ci',
  '-i',
  ...MATCHING_CJS,
  '--setupFiles',
  PRELOAD,
  '--runTestsByPath',
];
export const VITEST = ['node_modules/vitest/vitest.mjs', 'run'];

const sampleNames = samplesOf(createRequire(import.meta.url)('@rich-collections/impl')).map(([name]) => name);

/** Runs failing.test.cjs, in which half of the tests must pass, and each of the others must show its diff. */
function assertShowsDiffs(project, args) {
  const { output } = project.attempt(process.execPath, ...args, 'failing.test.cjs');
  const { length } = sampleNames;
  assert.match(output, new RegExp(`Tests:? +${length} failed(,| \\|) ${length} passed`));
  assert.doesNotMatch(output, /TypeError|is not a function|ListGroup|HashTable/);
  // Jest prints two values that have no diff on a line each.
  const hasLine = (start, number) => new RegExp(`^ *(${start}) .*\\b${number}\\b`, 'm').test(output);
  const withoutDiff = sampleNames.filter(
    (_, index) => !hasLine('[+]|Received:', 7000 + index) || !hasLine('-|Expected:', 8000 + index),
  );
  assert.deepEqual(withoutDiff, [], `No diff for ${withoutDiff.join(', ')}:\n${output}`);
}

const SET_UP = '@rich-collections/testutils/jest';

/** What each runner must do, by the name of its package. */
const CHECKS = {
  jest: {
    'passes the suite': (project) => project.node(...JEST, 'jest.test.cjs', 'parallel.test.cjs'),
    'shows diffs without set-up': (project) => assertShowsDiffs(project, JEST),
    'shows diffs with set-up': (project) =>
      assertShowsDiffs(project, JEST.toSpliced(1, 0, '--setupFilesAfterEnv', SET_UP)),
  },
  vitest: {
    'passes the suite': (project) => project.node(...VITEST, 'vitest.test.ts'),
    'shows diffs without set-up': (project) => assertShowsDiffs(project, [...VITEST, '--globals']),
    'shows diffs with set-up': (project) =>
      assertShowsDiffs(project, [...VITEST, '--config', 'with-set-up.config.mjs']),
  },
  chai: {
    'passes the suite': (project) => project.node('chai.test.mjs'),
  },
};

/** Checks each runner that `project` depends on. */
export async function checkRunners(context, project) {
  const { devDependencies } = createRequire(join(project.folder, 'package.json'))('./package.json');
  for (const runner of Object.keys(CHECKS).filter((name) => name in devDependencies)) {
    for (const [name, check] of Object.entries(CHECKS[runner])) {
      await context.test(`${runner} ${devDependencies[runner]} ${name}`, () => check(project));
    }
  }
}

/** The consumer's files, with the package.json and lock file of the folder `manifest`. */
export function checkOlderRunners(context, manifest) {
  const project = newProject();
  project.copyFrom('consumer');
  project.copyFrom(manifest);
  project.run('npm', 'install', ...QUIETLY, ...project.copyTarballs());
  return checkRunners(context, project);
}
