// Installs the library as a user would, in a copy of ./consumer outside the checkout, and runs that project.
// The tarballs are packed from the working tree. The git install takes the last commit.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { packageNames, root, withRootSpecifiers } from '../../scripts/packages.mjs';
import { shareSeedWithChildProcesses } from '../../test-support/seed.cjs';

const CONSUMER = join(root, 'checks', 'install', 'consumer');
const QUIETLY = ['--no-audit', '--no-fund', '--prefer-offline'];

shareSeedWithChildProcesses();

// With this variable, a nested `node --test` would skip its files and succeed.
const env = { ...process.env, NODE_TEST_CONTEXT: undefined };

function run(cwd, command, ...args) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env, encoding: 'utf8', timeout: 600_000 });
  if (status !== 0) assert.fail(`${command} ${args.join(' ')} failed: ${error ?? ''}\n${stdout}${stderr}`);
  return stdout;
}

function tsc(compiler, options) {
  return [`node_modules/${compiler}/bin/tsc`, ...`--strict --target es2022 --skipLibCheck false ${options}`.split(' ')];
}

const FOR_NODE = '--module nodenext --lib es2022 --declaration --outDir out';
const FOR_BUNDLER = '--module esnext --moduleResolution bundler --noEmit';
// Jest gives each test file a global object of its own, where the hash seed must be pinned again.
const JEST = ['node_modules/jest/bin/jest.js', '--ci', '--setupFiles', join(root, 'test-support', 'preload.cjs')];

/** What the project must pass, in order: each is a list of arguments for Node. */
const STEPS = {
  'import and require': ['--enable-source-maps', 'loading.test.mjs'],
  'types for Node': tsc('typescript', `${FOR_NODE} --types node typed.mts typed.cts one-declaration.mts entries.ts`),
  'the compiled ES module': ['out/typed.mjs'],
  'the compiled CommonJS': ['out/typed.cjs'],
  'types for a bundler, with lib esnext only': tsc(
    'typescript',
    `${FOR_BUNDLER} --lib esnext --exactOptionalPropertyTypes typed.ts`,
  ),
  'types under the oldest TypeScript': tsc(
    'oldest-typescript',
    `${FOR_BUNDLER} --lib es2022 --types node typed.ts entries.ts`,
  ),
  'types of the Vitest suite': tsc('typescript', `${FOR_BUNDLER} --lib esnext,dom --types node vitest.test.ts`),
  'a Vite bundle': ['vite-build.mjs'],
  Jest: [...JEST, '--runTestsByPath', 'jest.test.cjs'],
  Vitest: ['node_modules/vitest/vitest.mjs', 'run', 'vitest.test.ts'],
  'node:test': ['--test', 'node.test.mjs'],
  'workers from an ES module': ['parallel.mjs'],
  'workers from CommonJS': ['parallel.cjs'],
  'workers under Jest': [...JEST, '--runTestsByPath', 'parallel.test.cjs'],
};

const ROUTES = {
  tarballs: {
    installed: packageNames.map((name) => `@rich-collections/${name}`),
    respell: (code) => code,
    specsIn(folder) {
      run(
        root,
        'npm',
        'pack',
        '--pack-destination',
        folder,
        ...packageNames.map((name) => `--workspace=packages/${name}`),
      );
      return readdirSync(folder)
        .filter((file) => file.endsWith('.tgz'))
        .map((file) => `./${file}`);
    },
  },
  git: {
    installed: ['rich-collections'],
    respell: withRootSpecifiers,
    specsIn: () => [
      `git+${pathToFileURL(root).href.replace(/\/$/, '')}#${run(root, 'git', 'rev-parse', 'HEAD').trim()}`,
    ],
  },
};

function setUpProject(folder, { installed, respell, specsIn }) {
  for (const { name } of readdirSync(CONSUMER, { withFileTypes: true }).filter((item) => item.isFile())) {
    writeFileSync(join(folder, name), respell(readFileSync(join(CONSUMER, name), 'utf8')));
  }
  for (const copy of ['typed.mts', 'typed.cts']) cpSync(join(folder, 'typed.ts'), join(folder, copy));
  run(folder, 'npm', 'install', ...QUIETLY, ...specsIn(folder));
  for (const name of installed) {
    cpSync(join(folder, 'node_modules', name), join(folder, 'second-copy', 'node_modules', name), { recursive: true });
  }
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(ROUTES);
for (const routeName of chosen) {
  const route = ROUTES[routeName] ?? assert.fail(`Expected 'tarballs' or 'git', but got '${routeName}'`);
  await test(`installed from ${routeName}`, async (context) => {
    const folder = mkdtempSync(join(tmpdir(), 'rich-collections-consumer-'));
    context.after(() => rmSync(folder, { recursive: true, force: true }));
    setUpProject(folder, route);

    await context.test('each package has a README and a licence', () => {
      const files = route.installed.flatMap((name) => [`${name}/README.md`, `${name}/LICENSE`]);
      assert.deepEqual(
        files.filter((file) => !existsSync(join(folder, 'node_modules', file))),
        [],
      );
    });
    for (const [name, args] of Object.entries(STEPS)) {
      await context.test(name, () => run(folder, process.execPath, ...args));
    }
  });
}
