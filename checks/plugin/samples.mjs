// The manual's samples and the examples, each pruned by its own words.
import richCollections from '@rich-collections/unplugin/esbuild';
import { build } from 'esbuild';
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { packageFolder, root } from '../../scripts/packages.mjs';
import { samplesIn, withChecks } from '../../test-support/doc-samples.cjs';
import { Project } from './project.mjs';

const GLOBALS = fileURLToPath(new URL('sample-globals.cjs', import.meta.url));

const INSTALLED = '../node_modules/@rich-collections';
const GRAPH = JSON.parse(readFileSync(join(packageFolder('unplugin'), 'dist/cjs/graph.json'), 'utf8'));

/** testutils is left out of a scan by default. Its contract suites call every method, by names that they compute. */
function pluginFor(texts) {
  const imports = (specifier) => texts.some((text) => text.includes(specifier));
  return richCollections({
    include: imports('@rich-collections/testutils') ? `${INSTALLED}/testutils/dist/esm/**/*.mjs` : [],
    keep: imports('@rich-collections/testutils/contracts') ? GRAPH.names.filter((name) => /^[a-z]/.test(name)) : [],
  });
}

// The recipes need other libraries.
const pages = ['README.md', ...readdirSync(join(root, 'docs')).map((file) => `docs/${file}`)].filter(
  (page) => page.endsWith('.md') && page !== 'docs/recipes.md',
);

await test("the manual's samples", { concurrency: 2 }, async (context) => {
  const samples = pages.flatMap((page) => samplesIn(page, readFileSync(join(root, page), 'utf8')));
  assert.ok(samples.length > 50);
  const check = async ({ code }) => {
    const project = new Project({ 'package.json': { type: 'module' }, 'main.ts': withChecks(code) });
    await build({ ...project.esbuildOptions([pluginFor([code])]), entryPoints: ['main.ts'], outExtension: {} });
    // A bundled WorkerPool looks for its worker beside the bundle.
    symlinkSync(project.path(INSTALLED, 'impl/dist/cjs/parallel-worker.cjs'), project.path('dist/parallel-worker.cjs'));
    await project.run(['--require', GLOBALS, 'dist/main.js']);
  };
  await Promise.all(samples.map((sample) => context.test(sample.name, () => check(sample))));
});

await test("the examples' own tests", async () => {
  const examples = packageFolder('examples');
  const names = readdirSync(join(examples, 'test')).filter(
    (name) => name.endsWith('.test.ts') && name !== 'docs.test.ts',
  );
  const suite = new Project({ 'package.json': { jest: { transform: {}, testMatch: ['**/*.test.cjs'] } } });
  for (const name of names) {
    const entry = join(examples, 'test', name);
    const { metafile } = await build({
      entryPoints: [entry],
      absWorkingDir: examples,
      bundle: true,
      external: ['@rich-collections/*'],
      packages: 'external',
      platform: 'node',
      metafile: true,
      write: false,
    });
    // Each test becomes an application, with just the examples that it imports.
    const sources = Object.keys(metafile.inputs).map((path) => [
      path.replace(/^test/, 'app').replace('.test.', '.'),
      readFileSync(join(examples, path), 'utf8'),
    ]);
    const project = new Project(Object.fromEntries(sources));
    await build({
      ...project.esbuildOptions([pluginFor(sources.map(([, text]) => text))]),
      entryPoints: { [name.replace('.ts', '')]: `app/${name.replace('.test.', '.')}` },
      format: 'cjs',
      external: ['csv-parse', 'sql.js'],
      outdir: suite.folder,
      outExtension: { '.js': '.cjs' },
    });
  }
  const results = JSON.parse(await suite.run([join(root, 'node_modules/jest/bin/jest.js'), '-i', '--json']));
  assert.equal(results.numPassedTestSuites, names.length);
});
