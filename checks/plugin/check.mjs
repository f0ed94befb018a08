// The bundler plugin, under every bundler that it supports. Name parts as arguments to run only those.
import assert from 'node:assert/strict';

const PARTS = ['bundlers', 'projects', 'samples', 'programs', 'web'];

for (const name of process.argv.length > 2 ? process.argv.slice(2) : PARTS) {
  assert.ok(PARTS.includes(name), `Expected one of ${PARTS.join(', ')}, but got '${name}'`);
  await import(`./${name}.mjs`);
}
