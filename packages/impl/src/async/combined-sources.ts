// The links that do not turn one element into at most one, and so cannot be stages.
import { append } from '../support/limits.js';
import type { Cleanup } from './cleanup.js';
import { ENDED, WAITING, type AsyncSource, type Cursor, type Polled, type Wake } from './cursor.js';

/** What `wrap` makes of each `size` consecutive elements. The last chunk may be shorter. */
export function chunked<T, C>(source: AsyncSource<T>, size: number, wrap: (elements: T[]) => C): AsyncSource<C> {
  function open(wake: Wake, cleanup: Cleanup): Cursor<C> {
    const upstream = source.open(wake, cleanup);
    let chunk: T[] = [];
    let hasEnded = false;
    function poll(): Polled<C> {
      while (!hasEnded && chunk.length < size) {
        const each = upstream.poll();
        if (each === WAITING) return WAITING;
        if (each === ENDED) hasEnded = true;
        else append(chunk, each);
      }
      const full = chunk;
      chunk = [];
      return full.length === 0 ? ENDED : wrap(full);
    }
    return { poll, close: () => upstream.close() };
  }
  return { depth: source.depth + 1, open };
}

/** Joins the elements of the two by position, asking `leader` first. Both are closed when either ends. */
export function inStep<A, B, R>(
  leader: AsyncSource<A>,
  follower: AsyncSource<B>,
  join: (a: A, b: B) => R,
): AsyncSource<R> {
  function open(wake: Wake, cleanup: Cleanup): Cursor<R> {
    const leading = leader.open(wake, cleanup);
    const following = follower.open(wake, cleanup);
    /** The leader's element, while the follower's is awaited. */
    let first: Polled<A> = WAITING;
    function close(): void {
      first = ENDED;
      leading.close();
      following.close();
    }
    function poll(): Polled<R> {
      const a = first === WAITING ? (first = leading.poll()) : first;
      if (a === WAITING) return WAITING;
      const b = a === ENDED ? ENDED : following.poll();
      if (b === WAITING) return WAITING;
      if (a === ENDED || b === ENDED) {
        close();
        return cleanup.isDone(wake) ? ENDED : WAITING;
      }
      first = WAITING;
      return join(a, b);
    }
    return { poll, close };
  }
  return { depth: Math.max(leader.depth, follower.depth) + 1, open };
}

/** One source after another. Nested concatenations share one cursor, so they can be built in a loop. */
export class AsyncConcatenation<T> implements AsyncSource<T> {
  readonly depth: number;

  constructor(
    private readonly head: AsyncSource<T>,
    private readonly tail: AsyncSource<T>,
  ) {
    this.depth = Math.max(...[head, tail].map((part) => part.depth + (part instanceof AsyncConcatenation ? 0 : 1)));
  }

  open(wake: Wake, cleanup: Cleanup): Cursor<T> {
    /** The parts that have not been reached, with the next one last. */
    const parts: AsyncSource<T>[] = [this];
    let current: Cursor<T> | undefined;
    function poll(): Polled<T> {
      for (;;) {
        const each = current === undefined ? ENDED : current.poll();
        if (each !== ENDED) return each;
        current = undefined;
        const part = parts.pop();
        if (part === undefined) return ENDED;
        if (part instanceof AsyncConcatenation) parts.push(part.tail, part.head);
        else current = part.open(wake, cleanup);
      }
    }
    function close(): void {
      parts.length = 0;
      current?.close();
    }
    return { poll, close };
  }
}
