// Bundles typed.ts with Vite and the plugin, and runs the bundle's assertions.
import richCollections from '@rich-collections/unplugin/vite';
import assert from 'node:assert/strict';
import { build, type PluginOption } from 'vite';

async function bundle(plugins: PluginOption[]): Promise<string> {
  const results = await build({
    logLevel: 'error',
    plugins,
    build: { lib: { entry: 'typed.ts', formats: ['es'] }, write: false },
  });
  assert.ok(Array.isArray(results));
  return results[0].output[0].code;
}

// @ts-expect-error The options are typed.
assert.throws(() => richCollections({ keep: 'toBag' }), /an array of names/);

// typed.ts uses testutils, which a scan leaves out.
await assert.rejects(bundle([richCollections()]), /testutils.* was not scanned/);
const include = 'node_modules/{@rich-collections,rich-collections/dist}/testutils/**/*.mjs';
const pruned = await bundle([richCollections({ include })]);
const unused = ['flatCollect', 'Short'].join(''); // This file is scanned too.
assert.deepEqual([(await bundle([])).includes(unused), pruned.includes(unused)], [true, false]);
await import(`data:text/javascript,${encodeURIComponent(pruned)}`);
