// Bundles typed.ts for browsers with Vite, and runs the bundle, whose assertions need impl's wiring to have been kept.
import assert from 'node:assert/strict';
import { build } from 'vite';

const [{ output }] = await build({
  logLevel: 'error',
  build: { lib: { entry: 'typed.ts', formats: ['es'] }, write: false },
});
const [{ code, modules }] = output;
const included = Object.keys(modules).filter((id) => modules[id].renderedLength > 0);

assert.ok(included.some((id) => id.endsWith('/esm/collections/wiring.mjs')));
assert.deepEqual(
  included.filter((id) => /\.cjs|\/data\/|\/devtools\/|\/blocks\/functions/.test(id)),
  [],
);
await import(`data:text/javascript,${encodeURIComponent(code)}`);
