// Loads Jest test files into this process, with Jest's own `expect`, `each` and mocks, so that each test is a function
// that can be called again and again. Files that mock no module share one copy of the library.
// Those packages and esbuild come from the root install, so they are the versions that `npm test` uses.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { compileFunction } from 'node:vm';
import { buildSync } from 'esbuild';
import { expect } from 'expect';
import { bind as bindEach } from 'jest-each';
import { ModuleMocker } from 'jest-mock';
import { hoistMocks } from '../../test-support/jest-transform.cjs';
import '../../test-support/preload.cjs';

const requireInstalled = createRequire(import.meta.url);
const mocker = new ModuleMocker(globalThis);
/** These run a built file or a bundler, where no mutant is active, or take long to test sources that are not mutated. */
const OUT_OF_REACH =
  /test\/(parallel|async|data\/format)\/|(bundle|vocabulary|module|other-releases|subclasses|join)\.test/;

const sources = ['api/src', 'impl/src', 'impl/test', 'testutils/src', 'testutils/test/support']
  .flatMap((folder) =>
    readdirSync(`packages/${folder}`, { recursive: true }).map((file) => `packages/${folder}/${file}`),
  )
  .filter((file) => file.endsWith('.ts') && !file.includes('/test/types/'))
  .concat('test-support/index.ts')
  .sort();
const { paths } = JSON.parse(readFileSync('tsconfig.json', 'utf8')).compilerOptions;
const { outputFiles } = buildSync({
  entryPoints: sources,
  outbase: '.',
  outdir: '.',
  outExtension: { '.js': '.cjs' },
  format: 'cjs',
  supported: { 'dynamic-import': false },
  tsconfig: 'tsconfig.json',
  write: false,
});
const compiled = new Map(outputFiles.map(({ path, text }) => [path.replace(/\.cjs$/, '.ts'), text]));

export const testFiles = sources.filter(
  (file) => /^packages\/impl\/.*\.test\.ts$/.test(file) && !OUT_OF_REACH.test(file),
);

let shared = new Map();
let registry = shared;
const loaded = new Map();

function locate(specifier, importer) {
  if (specifier.startsWith('.')) return resolve(dirname(importer), specifier.replace(/\.js$/, '.ts'));
  return specifier in paths ? resolve(paths[specifier][0]) : undefined;
}

function evaluate(file) {
  const module = { exports: {} };
  const require = (specifier) => {
    const target = locate(specifier, file);
    if (!target?.endsWith('.ts')) return requireInstalled(target ?? specifier);
    if (!registry.has(target)) registry.set(target, evaluate(target));
    return registry.get(target);
  };
  const isolate = () => {
    const outer = registry;
    registry = new Map();
    return () => void (registry = outer);
  };
  const jest = {
    fn: mocker.fn.bind(mocker),
    spyOn: mocker.spyOn.bind(mocker),
    restoreAllMocks: mocker.restoreAllMocks.bind(mocker),
    requireActual: require,
    mock: (specifier, factory) => registry.set(locate(specifier, file), factory()),
    isolateModules(body) {
      const restore = isolate();
      try {
        body();
      } finally {
        restore();
      }
    },
    async isolateModulesAsync(body) {
      const restore = isolate();
      await body().finally(restore);
    },
  };
  const scope = { module, require, jest, __dirname: dirname(file) };
  compileFunction(hoistMocks(compiled.get(file)), Object.keys(scope), { filename: file })(...Object.values(scope));
  return module.exports;
}

async function collect(file) {
  const [tests, titles, preparations, setUps, cleanups] = [[], [], [], [], []];
  const describe = (title, body) => {
    titles.push(title);
    body();
    titles.pop();
  };
  const it = (title, body) => tests.push({ name: [file, ...titles, title].join(' > '), body, setUps, cleanups });
  const beforeAll = (body) => preparations.push(body);
  const beforeEach = (body) => setUps.push(body);
  const afterEach = (body) => cleanups.push(body);
  describe.each = bindEach(describe, false);
  it.each = bindEach(it, false);
  Object.assign(globalThis, { describe, it, test: it, expect, beforeAll, beforeEach, afterEach });
  registry = compiled.get(resolve(file)).includes('jest.mock(') ? new Map() : shared;
  evaluate(resolve(file));
  for (const prepare of preparations) await prepare();
  return tests;
}

/** The tests of `file`, each with a `name`, a `body`, and the `setUps` and `cleanups` of the whole file. */
export async function testsOf(file) {
  if (!loaded.has(file)) loaded.set(file, await collect(file));
  return loaded.get(file);
}

/** Forgets every module, and so any state that a mutant has spoilt. */
export function unload() {
  mocker.restoreAllMocks();
  shared = new Map();
  loaded.clear();
}
