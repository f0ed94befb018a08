// Installs the library as a user would, in copies of ./consumer outside the checkout, and runs them.
// The tarballs are packed from the working tree. The git install takes the last commit.
import assert from 'node:assert/strict';
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { packageNames, root, withRootSpecifiers } from '../../scripts/packages.mjs';
import { shareSeedWithChildProcesses } from '../../test-support/seed.cjs';
import { checkMinified } from './minified.mjs';
import { checkDeclarationsWithImplAlone, checkManager, MANAGERS } from './package-managers.mjs';
import { checkout, newProject, NODE_24, QUIETLY } from './project.mjs';
import { checkOlderRunners, checkRunners, JEST, VITEST } from './runners.mjs';

shareSeedWithChildProcesses();

function tsc(compiler, options) {
  return [`node_modules/${compiler}/bin/tsc`, ...`--strict --target es2022 --skipLibCheck false ${options}`.split(' ')];
}

const FOR_NODE = '--module nodenext --lib es2022 --declaration --outDir out';
const FOR_BUNDLER = '--module esnext --moduleResolution bundler --noEmit';

// Each step is a list of arguments for Node. They run in order.

const COMPILING = {
  'types for Node': tsc('typescript', `${FOR_NODE} --types node typed.mts typed.cts one-declaration.mts entries.ts`),
  'the compiled ES module': ['out/typed.mjs'],
  'the compiled CommonJS': ['out/typed.cjs'],
  'types of the Vitest suite': tsc('typescript', `${FOR_BUNDLER} --lib esnext,dom --types node vitest.test.ts`),
  'a Vite bundle': ['vite-build.mjs'],
  'types of the plugin': tsc('typescript', `${FOR_NODE} --skipLibCheck --types node plugin.mts`),
  'a Vite bundle with the plugin': ['out/plugin.mjs'],
};

/** The git install has the same declarations as the tarballs, so it skips these. */
const OTHER_COMPILERS = {
  'types for a bundler, with lib esnext only': tsc(
    'typescript',
    `${FOR_BUNDLER} --lib esnext --exactOptionalPropertyTypes typed.ts`,
  ),
  'types under the oldest TypeScript': tsc(
    'oldest-typescript',
    `${FOR_BUNDLER} --lib es2022 --types node typed.ts entries.ts`,
  ),
};

const RUNNING = {
  'import and require': ['--enable-source-maps', 'loading.test.mjs'],
  'node:test': ['--test', 'node.test.mjs'],
  'workers from an ES module': ['parallel.mjs'],
  'workers from CommonJS': ['parallel.cjs'],
};

const RUNNERS = {
  'Jest, with workers too': [...JEST, 'jest.test.cjs', 'parallel.test.cjs'],
  Vitest: [...VITEST, 'vitest.test.ts'],
};

async function checkSteps(context, project, steps, node = process.execPath) {
  for (const [name, args] of Object.entries(steps)) await context.test(name, () => project.run(node, ...args));
}

/** Makes `project` the consumer, with the packages `installed` from `specs`. */
function setUpConsumer(project, installed, specs, respell) {
  const path = (...parts) => join(project.folder, ...parts);
  project.copyFrom('consumer', respell);
  for (const copy of ['typed.mts', 'typed.cts']) cpSync(path('typed.ts'), path(copy));
  project.run('npm', 'install', ...QUIETLY, ...specs);
  for (const name of installed) {
    for (const file of ['README.md', 'LICENSE'])
      assert.ok(existsSync(path('node_modules', name, file)), `${name}/${file}`);
    cpSync(path('node_modules', name), path('second-copy', 'node_modules', name), { recursive: true });
  }
}

const PARTS = {
  async tarballs(context) {
    const project = newProject();
    const installed = packageNames.map((name) => `@rich-collections/${name}`);
    setUpConsumer(project, installed, project.copyTarballs());
    await checkSteps(context, project, { ...COMPILING, ...OTHER_COMPILERS, ...RUNNING });
    await checkRunners(context, project);
    await checkMinified(context, project);
    await context.test('Node.js 24', (inner) => {
      assert.match(project.run(NODE_24, '--version'), /^v24\./);
      return checkSteps(inner, project, { ...RUNNING, ...RUNNERS }, NODE_24);
    });
  },

  async git(context) {
    const project = newProject();
    const url = `git+${pathToFileURL(root).href.replace(/\/$/, '')}#${checkout.run('git', 'rev-parse', 'HEAD').trim()}`;
    setUpConsumer(project, ['rich-collections'], [url], withRootSpecifiers);
    await checkSteps(context, project, { ...COMPILING, ...RUNNING, ...RUNNERS });
  },

  async runners(context) {
    for (const manifest of ['previous-runners', 'oldest-runners']) await checkOlderRunners(context, manifest);
  },

  async managers(context) {
    for (const [name, manager] of Object.entries(MANAGERS)) await context.test(name, () => checkManager(manager));
    await context.test('declarations under pnpm, with impl alone', checkDeclarationsWithImplAlone);
  },
};

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)) {
  await test(name, PARTS[name] ?? assert.fail(`Expected one of ${Object.keys(PARTS).join(', ')}, but got '${name}'`));
}
