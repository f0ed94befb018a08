/** The deep equality of Jest or Vitest, which knows their asymmetric matchers and a user's own testers. */
import { ABSENT } from '../values/anatomy.js';
import { newDeepHash } from '../values/deep-hash.js';
import type { Equality } from '../values/equality.js';

/** What Jest and Vitest give to a tester as `this`. */
export interface TesterContext {
  equals(a: unknown, b: unknown, testers?: readonly unknown[], strict?: boolean): boolean;
}

export type Matches = (actual: unknown, expected: unknown) => boolean;

class EmptyClass {}

/**
 * The runner's deep equality with `testers`. A runner does not tell a tester whether `toStrictEqual` called it, so this
 * finds out by comparing an empty instance of a class with an empty object: they differ only in strict mode.
 */
export function matchesUnder(context: TesterContext, testers: readonly unknown[]): Matches {
  const strict = !context.equals(new EmptyClass(), {}, testers);
  return (actual, expected) => context.equals(actual, expected, testers, strict);
}

/** `matches` as a rule by which to explain a failure. It is fit for no verdict, since values that match may hash apart. */
export function asEquality(matches: Matches): Equality {
  // Whether a missing field counts is for the runner to say, so it is shown objects with and without one.
  const holding = (field: unknown): object => (field === ABSENT ? {} : { field });
  return {
    equals: (expected, actual) =>
      expected === ABSENT || actual === ABSENT
        ? matches(holding(actual), holding(expected))
        : matches(actual, expected),
    hash: newPatternHash(),
    mayIgnoreClass: true,
  };
}

/** The result of `read`, or `undefined` if it throws, as a user's `hashCode` may on a pattern, or a getter at any time. */
export function ifPossible<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** A hash function for the operands of a matcher, which may be patterns. */
export function newPatternHash(): (value: unknown) => number {
  const hash = newDeepHash();
  return (value) => ifPossible(() => hash(value)) ?? 0;
}
