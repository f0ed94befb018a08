// What a sample of the manual finds in its scope. It is preloaded, so its words are not among the sample's.
const assert = require('node:assert/strict');
const { describe, it } = require('node:test');
const { textOf } = require('../../test-support/doc-samples.cjs');

const __check = (value, expected) => assert.equal(textOf(value), expected);
// Few samples need Jest's `expect`, which is slow to load.
Object.defineProperty(globalThis, 'expect', { get: () => require('@jest/expect').jestExpect });
Object.assign(globalThis, { __check, describe, it, test: it });
