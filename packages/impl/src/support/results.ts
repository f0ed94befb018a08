/**
 * Gives a result the type that the receiver's kind table declares for it. The base classes build results through hooks
 * and know `K` only as a type parameter, so the compiler cannot connect the two; the contract suites check that the
 * kinds and forms agree at run time.
 */
export function asResult<R>(result: unknown): R {
  return result as R;
}
