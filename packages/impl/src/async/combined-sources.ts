// The links that do not turn one element into at most one, and so cannot be stages.
import { append } from '../support/limits.js';
import type { SourceOwner } from './source-owner.js';
import { ENDED, WAITING, type AsyncSource, type Feed, type Polled, type Wake } from './feed.js';

/** The same elements, for a consumer that keeps them all. */
export function keptWhole<T>(source: AsyncSource<T>): AsyncSource<T> {
  return { depth: source.depth, inputs: [source], open: (wake, owner) => source.open(wake, owner, true) };
}

/** No elements. `source` is closed unread. */
export function noneOf<T>(source: AsyncSource<T>): AsyncSource<T> {
  function open(wake: Wake, owner: SourceOwner): Feed<T> {
    const upstream = source.open(wake, owner);
    function poll(): Polled<T> {
      upstream.close();
      return owner.hasClosedAll(wake) ? ENDED : WAITING;
    }
    return { poll, close: () => upstream.close() };
  }
  return { depth: source.depth + 1, inputs: [source], open };
}

/** What `wrap` makes of each `size` consecutive elements. The last chunk may be shorter. */
export function chunked<T, C>(source: AsyncSource<T>, size: number, wrap: (elements: T[]) => C): AsyncSource<C> {
  function open(wake: Wake, owner: SourceOwner, keepsAll?: boolean): Feed<C> {
    const upstream = source.open(wake, owner, keepsAll);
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
  return { depth: source.depth + 1, inputs: [source], open };
}

/** Joins the elements of the two by position, asking `leader` first. Both are closed when either ends. */
export function inStep<A, B, R>(
  leader: AsyncSource<A>,
  follower: AsyncSource<B>,
  join: (a: A, b: B) => R,
): AsyncSource<R> {
  function open(wake: Wake, owner: SourceOwner): Feed<R> {
    const leading = leader.open(wake, owner);
    const following = follower.open(wake, owner);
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
        return owner.hasClosedAll(wake) ? ENDED : WAITING;
      }
      first = WAITING;
      return join(a, b);
    }
    return { poll, close };
  }
  return { depth: Math.max(leader.depth, follower.depth) + 1, inputs: [leader, follower], open };
}

/** One source after another. Nested concatenations share one feed, so they can be built in a loop. */
export class AsyncConcatenation<T> implements AsyncSource<T> {
  readonly depth: number;
  readonly inputs: readonly AsyncSource<T>[];

  constructor(head: AsyncSource<T>, tail: AsyncSource<T>) {
    this.inputs = [head, tail];
    this.depth = Math.max(...this.inputs.map((part) => part.depth + (part instanceof AsyncConcatenation ? 0 : 1)));
  }

  open(wake: Wake, owner: SourceOwner, keepsAll?: boolean): Feed<T> {
    /** The parts that have not been reached, with the next one last. They are never closed. */
    const parts: AsyncSource<T>[] = [this];
    function openNext(): Feed<T> | undefined {
      let part = parts.pop();
      for (; part instanceof AsyncConcatenation; part = part.inputs[0]) parts.push(part.inputs[1]);
      return part?.open(wake, owner, keepsAll);
    }
    let current = openNext();
    function poll(): Polled<T> {
      for (; current !== undefined; current = openNext()) {
        const each = current.poll();
        if (each !== ENDED) return each;
      }
      return ENDED;
    }
    function close(): void {
      parts.length = 0;
      current?.close();
    }
    return { poll, close };
  }
}
