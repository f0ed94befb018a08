// What a sample of the manual finds in its scope. It is preloaded, so its words are not among the sample's.
const assert = require('node:assert/strict');
const { describe, it } = require('node:test');
const { textOf } = require('../../test-support/doc-samples.cjs');

const __check = (value, expected) => assert.equal(textOf(value), expected);
// Few samples need `expect`, which is slow to load. They count on our matchers having been set up.
Object.defineProperty(globalThis, 'expect', {
  configurable: true,
  get() {
    Object.defineProperty(globalThis, 'expect', { value: require('expect').expect });
    require('@rich-collections/testutils/jest');
    return globalThis.expect;
  },
});
Object.assign(globalThis, { __check, describe, it, test: it });
