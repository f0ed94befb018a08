import type { Difference } from './paths.js';

/** What a check found wrong. */
export interface Failure {
  /** A headline, and then details. */
  readonly lines: readonly string[];
  /** The difference inside an element, if the headline gives the path to one. */
  readonly difference?: Difference;
  readonly expected: unknown;
  readonly actual: unknown;
  /** Whether `expected` and `actual` are two versions of one thing, so that a diff of them makes sense. */
  readonly comparable?: boolean;
  /** An error of the code under test, whose stack is worth seeing. */
  readonly cause?: unknown;
}

/** What a message can add about unequal values, beyond a description of each. */
export interface Explanation {
  /** The place that differs, which those descriptions may not reach. */
  readonly difference?: Difference;
  /** Further lines, such as why two values that print alike are unequal. */
  readonly note: readonly string[];
}

/** `undefined` if the check passed. */
export type CheckResult = Failure | undefined;

/** The lines of a failure that has `details` below its `headline`. */
export function report(headline: string, ...details: (string | readonly string[])[]): string[] {
  return [headline, ...details.flat().map((line) => `  ${line}`)];
}
