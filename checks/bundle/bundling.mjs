// Bundles programs against the built packages, as a user's bundler would.
import richCollections from '@rich-collections/unplugin/esbuild';
import { build } from 'esbuild';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { root } from '../../scripts/packages.mjs';
import { Project } from '../plugin/project.mjs';

export async function bundle(contents, options = {}) {
  const { outputFiles, metafile, warnings } = await build({
    stdin: { contents, resolveDir: root },
    tsconfigRaw: {}, // The tsconfig's paths would lead to the sources.
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    platform: 'browser',
    logLevel: 'error',
    metafile: true,
    write: false,
    ...options,
  });
  assert.deepEqual(warnings, [], "A user's bundler must have nothing to warn about");
  const [{ contents: bytes, text }] = outputFiles;
  const [{ inputs, imports }] = Object.values(metafile.outputs);
  return {
    text,
    minified: bytes.length,
    gzipped: gzipSync(bytes, { level: 9 }).length,
    modules: Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0),
    imports: imports.map(({ path }) => path),
  };
}

export function programText(name) {
  return readFileSync(join(root, 'checks', 'bundle', 'programs', `${name}.mjs`), 'utf8');
}

export function bundlePruned(code) {
  return bundle(code, { plugins: [richCollections()], absWorkingDir: new Project({ 'main.mjs': code }).folder });
}

/** The gzipped bytes that the program `name` adds to the pruned program state, which it continues. */
export async function bytesAddedBy(name) {
  const state = programText('state');
  return (await bundlePruned(state + programText(name))).gzipped - (await bundlePruned(state)).gzipped;
}
