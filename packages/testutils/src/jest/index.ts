/**
 * Importing this module sets up the running Jest or Vitest: an equality tester, a snapshot serializer and matchers.
 *
 * @example
 * import '@rich-collections/testutils/jest';
 *
 * @module
 */
import type { AsymmetricCollectionMatchers, CollectionMatchers } from './matcher-types.js';
import { extendExpect, runningExpect } from './set-up.js';

export type { AsymmetricCollectionMatchers, CollectionMatchers } from './matcher-types.js';
export { extendExpect, type ExtensibleExpect } from './set-up.js';

/* eslint-disable @typescript-eslint/no-namespace -- Jest's types are declared in one */

// In a declaration file, augmenting a module that is not installed is no error, so a user needs only one runner.

declare global {
  /** The matchers of `@types/jest`, which Vitest's extend. */
  namespace jest {
    interface Matchers<R, T> extends CollectionMatchers<R, T> {}
    interface Expect extends AsymmetricCollectionMatchers {}
    interface InverseAsymmetricMatchers extends AsymmetricCollectionMatchers {}
  }
}

/** The matchers of `@jest/globals`. */
declare module 'expect' {
  interface Matchers<R, T> extends CollectionMatchers<R, T> {}
  interface AsymmetricMatchers extends AsymmetricCollectionMatchers {}
}

// @ts-expect-error Vitest is not installed where this file is compiled.
declare module '@vitest/expect' {
  interface AsymmetricMatchersContaining extends AsymmetricCollectionMatchers {}
}

const running = runningExpect();
if (running !== undefined) extendExpect(running);
