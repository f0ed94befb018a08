/** What a failed assertion of `Verify` throws. Its stack starts at the line that made the assertion. */
export class AssertionError extends Error {
  override readonly name = 'AssertionError';
  /** What was expected, as native data. Of a large collection it holds only a part, around the difference. */
  readonly expected: unknown;
  /** What was found, in the same way as `expected`. */
  readonly actual: unknown;
  /** Tells Vitest and Mocha whether a diff of `expected` and `actual` makes sense. */
  readonly showDiff: boolean;
  /** Tells Jest whether to show a diff. Jest reads this field as it does on an error of `node:assert`. */
  readonly operator: 'deepEqual' | 'fail';

  constructor(message: string, expected: unknown, actual: unknown, showDiff: boolean) {
    super(message);
    this.expected = expected;
    this.actual = actual;
    this.showDiff = showDiff;
    this.operator = showDiff ? 'deepEqual' : 'fail';
  }
}
