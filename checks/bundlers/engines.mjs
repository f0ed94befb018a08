// Runs one program on an engine that has only ES2022: as it is published, after preset-env, and as React Native gets it.
import { transformFileAsync } from '@babel/core';
import { build } from 'esbuild';
import Metro from 'metro';
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import { createContext, runInContext } from 'node:vm';
import { packageFolder } from '../../scripts/packages.mjs';
import { INSTALLS, makeProject } from './project.mjs';

const { resolve } = createRequire(import.meta.url);
const TOOLS = join(import.meta.dirname, 'node_modules');

/** What editions after ES2022 added, by the object that has it. */
const NEWER = {
  'Array.prototype': 'findLast findLastIndex toReversed toSorted toSpliced with',
  'Object.getPrototypeOf(Int8Array.prototype)': 'findLast findLastIndex toReversed toSorted with',
  'Object.getPrototypeOf(Object.getPrototypeOf([].values()))':
    'drop every filter find flatMap forEach map reduce some take toArray',
  'ArrayBuffer.prototype': 'detached maxByteLength resizable resize transfer transferToFixedLength',
  'Set.prototype': 'difference intersection isDisjointFrom isSubsetOf isSupersetOf symmetricDifference union',
  'String.prototype': 'isWellFormed toWellFormed',
  'RegExp.prototype': 'unicodeSets',
  Array: 'fromAsync',
  Error: 'isError',
  Map: 'groupBy',
  Object: 'groupBy',
  Promise: 'try withResolvers',
  RegExp: 'escape',
  globalThis: 'Float16Array Iterator Temporal',
};

/** Runs `code` in a new realm, which has nothing of Node's but what browsers and React Native have too. */
async function assertRunsOnES2022(code) {
  const { ran, failures } = await new Promise((report) => {
    const realm = createContext({ report, AbortController, setTimeout, clearTimeout });
    for (const [owner, names] of Object.entries(NEWER)) {
      for (const name of names.split(' ')) runInContext(`delete ${owner}.${name}`, realm);
    }
    assert.equal(runInContext('[].toSpliced', realm), undefined);
    runInContext(code, realm);
  });
  assert.deepEqual([...failures], []);
  assert.ok(ran > 30);
}

test('the library on other engines', async (context) => {
  const folders = { ...INSTALLS.packages.folders, '@rich-collections/testutils': packageFolder('testutils') };
  const project = makeProject(context, 'portable', { ...INSTALLS.packages, folders });
  const bundleWith = async (plugins) => {
    const options = { absWorkingDir: project, entryPoints: ['main.mjs'], bundle: true, write: false, plugins };
    return (await build(options)).outputFiles[0].text;
  };

  await context.test('as it is published', async () => assertRunsOnES2022(await bundleWith([])));

  await context.test('after preset-env for the last 2 versions of each browser', async () => {
    const presets = [[resolve('@babel/preset-env'), { targets: 'last 2 versions', modules: false }]];
    const load = async ({ path }) => ({
      contents: (await transformFileAsync(path, { presets, configFile: false, inputSourceMap: false })).code,
    });
    const code = await bundleWith([{ name: 'babel', setup: ({ onLoad }) => onLoad({ filter: /\.mjs$/ }, load) }]);
    assert.match(code, /Math\.pow\(2,/);
    await assertRunsOnES2022(code);
  });

  await context.test("bundled by Metro, with React Native's preset", async () => {
    writeFileSync(
      join(project, 'babel.config.json'),
      JSON.stringify({ presets: [resolve('@react-native/babel-preset')] }),
    );
    const config = Metro.mergeConfig(await Metro.loadConfig({ cwd: project }), {
      projectRoot: project,
      cacheStores: [],
      fileMapCacheDirectory: project,
      maxWorkers: 1,
      reporter: { update() {} },
      resolver: { useWatchman: false, nodeModulesPaths: [TOOLS] },
      watchFolders: [project, join(TOOLS, 'metro-runtime'), join(TOOLS, '@babel/runtime')],
    });
    const { code } = await Metro.runBuild(config, { entry: 'main.mjs', platform: 'android', minify: false });
    assert.doesNotMatch(code, /this\.#\w/);
    await assertRunsOnES2022(code);
  });
});
