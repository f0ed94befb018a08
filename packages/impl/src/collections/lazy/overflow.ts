import { IllegalArgumentError, type ElementIterator } from '@rich-collections/api';
import type { Source, Visitor } from '../../support/traversal.js';

/** A shorter chain cannot be what overflows the call stack. */
export const LONG_CHAIN = 256;

/** V8 and JavaScriptCore throw a RangeError about the call stack, and SpiderMonkey an InternalError about recursion. */
function isStackOverflow(error: unknown): boolean {
  const { name, message }: Partial<Error> = Object(error);
  return (name === 'RangeError' || name === 'InternalError') && /call stack|recursion/.test(String(message));
}

/**
 * `source`, which ends a chain of `links` operations, with a clear error if it nests too deep for the call stack. Each
 * `flatCollect`, `zip` and `chunk` takes some frames, and how many fit is for the engine to say.
 */
export function guardedAgainstOverflow<T>(source: Source<T>, links: number): Source<T> {
  const explained = (cause: unknown): unknown =>
    isStackOverflow(cause)
      ? new IllegalArgumentError(
          `This lazy chain of ${links} operations nests too deep for the call stack: call toList() part of the way along it`,
          { cause },
        )
      : cause;
  return {
    traverse(visit: Visitor<T>): boolean {
      try {
        return source.traverse(visit);
      } catch (cause) {
        throw explained(cause);
      }
    },
    *[Symbol.iterator](): ElementIterator<T> {
      try {
        yield* source;
      } catch (cause) {
        throw explained(cause);
      }
    },
  };
}
