// Bundles and minifies a program for Node.js, and runs it with each of the manual's remedies and with none.
import { nodeFileTrace } from '@vercel/nft';
import { build } from 'esbuild';
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../../scripts/packages.mjs';
import { INSTALLS, makeProject, runWebpack } from './project.mjs';

/** Each writes `file` in the project's folder, and gives the paths of the modules in it. */
const BUNDLERS = {
  async esbuild(project, file, format, isExternal) {
    const { metafile, warnings } = await build({
      absWorkingDir: project,
      entryPoints: ['main.mjs'],
      outfile: file,
      bundle: true,
      minify: true,
      platform: 'node',
      format,
      external: isExternal ? ['@rich-collections/*'] : [],
      metafile: true,
    });
    assert.deepEqual(warnings, []);
    return Object.keys(metafile.inputs);
  },
  webpack: (project, filename, format, isExternal) =>
    runWebpack({
      context: project,
      entry: './main.mjs',
      target: 'node20',
      output: { path: project, filename, module: format === 'esm' },
      experiments: { outputModule: format === 'esm' },
      externals: isExternal ? /^@rich-collections\// : [],
      externalsType: format === 'esm' ? 'module' : 'commonjs',
    }),
};

const RESULTS = {
  pairs: '[1:1, 2:2]',
  hasOneCopy: true,
  keepsErrorClass: true,
  sendsErrorClass: true,
  worksOrNamesRemedy: true,
};

function outputOf(project, ...args) {
  return execFileSync(process.execPath, args, { cwd: project, encoding: 'utf8', timeout: 60_000 });
}

test('a bundled Node.js program', async (context) => {
  const project = makeProject(context, 'program', INSTALLS.packages);
  const workerFile = join(project, 'node_modules/@rich-collections/impl/dist/cjs/parallel-worker.cjs');

  for (const [name, bundle] of Object.entries(BUNDLERS)) {
    for (const format of ['cjs', 'esm']) {
      const file = `${name}.${format === 'esm' ? 'mjs' : 'cjs'}`;

      await context.test(`${name}, ${format}, with the library external`, async () => {
        assert.equal((await bundle(project, file, format, true)).length, 1);
        assert.equal(outputOf(project, file).trim(), JSON.stringify(RESULTS));
      });

      await context.test(`${name}, ${format}, with workerFile, and without a remedy`, async () => {
        const modules = await bundle(project, file, format, false);
        assert.ok(modules.some((path) => path.endsWith('worker-pool.mjs')));
        assert.deepEqual(
          modules.filter((path) => /[\\/](cjs|piscina)[\\/]/.test(path)),
          [],
        );
        assert.equal(outputOf(project, file, workerFile).trim(), JSON.stringify(RESULTS));
        assert.match(outputOf(project, file), /cannot find its worker.*external.*workerFile/);
      });
    }
  }

  // Some test runners resolve the package as a bundler does, and then let Node.js load the files.
  await context.test('the ES modules find the worker when they are not bundled', () => {
    assert.match(outputOf(project, '--conditions=module', 'main.mjs'), /"pairs":"\[1:1, 2:2\]"/);
  });
});

test('a deployment of just the files that @vercel/nft traces', async (context) => {
  const project = makeProject(context, 'program', INSTALLS.packages);
  // The tracer leaves out what a link leads to outside the project.
  const piscina = join(project, 'node_modules/@rich-collections/impl/node_modules/piscina');
  rmSync(piscina);
  cpSync(join(root, 'node_modules/piscina'), piscina, { recursive: true });
  const { fileList } = await nodeFileTrace([join(project, 'main.mjs')], { base: project });
  const deployment = makeProject(context, 'program', { ...INSTALLS.packages, folders: {} });
  for (const file of fileList) cpSync(join(project, file), join(deployment, file));
  assert.equal(outputOf(deployment, 'main.mjs').trim(), JSON.stringify(RESULTS));
});
