// Compiles for Jest with esbuild, as the build does.
const { transformSync } = require('esbuild');
const { compilerOptions } = require('../tsconfig.json');

const MOCK_CALLS = /^jest\.mock\([^]*?\)\);$/gm;

/** Compiled `code` with its calls of `jest.mock` before its imports. All other code stays on its line. */
function hoistMocks(code) {
  const mocks = (code.match(MOCK_CALLS) ?? []).join('').replaceAll('\n', ' ');
  return `'use strict';${mocks}${code.replace(MOCK_CALLS, (call) => call.replace(/.+/g, ''))}`;
}

function compile(source, sourcefile) {
  const { code, map } = transformSync(source, {
    sourcefile,
    loader: 'ts',
    format: 'cjs',
    target: 'es2022',
    supported: { 'dynamic-import': false },
    tsconfigRaw: { compilerOptions },
    sourcemap: true,
    // Exports are getters, which are slow to call and which `jest.spyOn` cannot replace.
    footer: "module.exports = Object.defineProperty({ ...module.exports }, '__esModule', { value: true });",
  });
  return { code: hoistMocks(code), map };
}

module.exports = { hoistMocks, process: compile };
