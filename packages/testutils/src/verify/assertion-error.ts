/** What a failed assertion of `Verify` throws. Its stack starts at the line that made the assertion. */
export class AssertionError extends Error {
  override readonly name = 'AssertionError';
  /** What was expected, as native data. Of a large collection it holds only a part, around the difference. */
  readonly expected: unknown;
  /** What was found, in the same way as `expected`. */
  readonly actual: unknown;
  /** Tells Vitest and Mocha whether a diff of `expected` and `actual` makes sense. */
  readonly showDiff: boolean;
  /** Tells Jest whether to print both values above the message, and a diff below it, as for an error of `node:assert`. */
  readonly operator: 'deepEqual' | 'fail';

  constructor(message: string, expected: unknown, actual: unknown, showDiff: boolean, showValues: boolean = showDiff) {
    super(message);
    this.expected = expected;
    this.actual = actual;
    this.showDiff = showDiff;
    this.operator = showValues ? 'deepEqual' : 'fail';
  }
}

/** `Error`, typed so that `captureStackTrace` is optional: not every JavaScript engine has it. */
const errorClass: { readonly name: string; captureStackTrace?(error: object, entry: CallableFunction): void } = Error;

/** Gives `error` a stack that starts at the caller of `entry`. */
export function startStackAbove(entry: CallableFunction, error: object): void {
  errorClass.captureStackTrace?.(error, entry);
}
