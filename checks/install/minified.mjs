import { buildSync } from 'esbuild';
import assert from 'node:assert/strict';

/** Bundles a file of the project with the library, and gives the path of the bundle. */
function minify(project, file) {
  const outfile = `minified/${file}`;
  const options = { bundle: true, minify: true, platform: 'node', format: 'esm', logLevel: 'error' };
  buildSync({ ...options, absWorkingDir: project.folder, entryPoints: [file], outfile });
  return outfile;
}

export async function checkMinified(context, project) {
  await context.test('the node:test suite, minified', () => project.node(minify(project, 'node.test.mjs')));
  await context.test('console.log and the guards, minified', () => {
    const printed = project.node(minify(project, 'printing.mjs'));
    assert.match(printed, /^Sets.mutable true false UnifiedSet\(1\) \[ 1 \]$/m);
    assert.equal(printed, project.node('printing.mjs'));
  });
}
