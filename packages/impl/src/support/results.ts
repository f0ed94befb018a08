/**
 * Gives the result of an operation the type that the receiver's kind table declares for it. The base classes build
 * results through hooks and know `K` only as a type parameter, so the compiler cannot connect the two. The contract suites
 * check at run time that the kinds and forms agree. Use it for nothing else.
 */
export function asResult<R>(result: unknown): R {
  return result as R;
}
