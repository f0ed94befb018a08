import { IllegalArgumentError } from '@rich-collections/api';
import type { Cursor, Reader, Source } from '../../traversal/cursor.js';
import { streamCursor } from '../../traversal/cursors.js';

/** A shorter chain cannot be what overflows the call stack. */
export const LONG_CHAIN = 256;

/** V8 and JavaScriptCore throw a RangeError about the call stack, and SpiderMonkey an InternalError about recursion. */
function isStackOverflow(error: unknown): boolean {
  const { name, message }: Partial<Error> = Object(error);
  return (name === 'RangeError' || name === 'InternalError') && /call stack|recursion/.test(String(message));
}

/**
 * A cursor over `source`, with a clear error if its chain nests too deep for the call stack. Each `flatCollect`, `zip`
 * and `chunk` takes some frames, and how many fit is for the engine to say.
 */
export function guardedAgainstOverflow<T>(source: Source<T>): Cursor<T> {
  let inner: Cursor<T> | undefined;
  const read: Reader = (cursor) => {
    try {
      const i = (inner ??= source.openCursor()).next();
      if (inner.isDrained) cursor.stopReading();
      return i >= 0 && cursor.show([inner.elements[i]]);
    } catch (cause) {
      if (!isStackOverflow(cause)) throw cause;
      throw new IllegalArgumentError(
        `This lazy chain of ${source.chainLength} operations nests too deep for the call stack: call toList() part of the way along it`,
        { cause },
      );
    }
  };
  return streamCursor(read, () => inner?.close?.());
}
