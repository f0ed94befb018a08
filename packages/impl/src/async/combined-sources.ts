// Links that combine sources, or change how one is read, and so cannot be stages.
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

/**
 * The elements of all `sources` as they come. A source is polled only in its turn, so it is at most one read ahead, and an
 * element costs O(1) however many sources are silent.
 */
export function merged<T>(sources: readonly AsyncSource<T>[]): AsyncSource<T> {
  function open(wake: Wake, owner: SourceOwner, keepsAll?: boolean): Feed<T> {
    /** The feeds that have not ended, each with the function that queues it. */
    const feeds = new Map<Feed<T>, Wake>();
    /** The feeds that are worth polling, in turn. A Set's iterator also reaches what is added later. */
    const queue = new Set<Feed<T>>();
    const turns = queue.values();
    for (const source of sources) {
      const enqueue = (): void => {
        if (feeds.has(feed)) queue.add(feed);
        wake();
      };
      const feed = source.open(enqueue, owner, keepsAll);
      feeds.set(feed, enqueue);
      queue.add(feed);
    }
    function poll(): Polled<T> {
      while (queue.size > 0) {
        // The queue is not empty, and all that the iterator has passed has been deleted.
        const feed = turns.next().value as Feed<T>;
        queue.delete(feed);
        const each = feed.poll();
        if (each === ENDED) feeds.delete(feed);
        else if (each !== WAITING) {
          // Queued at once, a synchronous source would leave the promises of the others no time to settle.
          void Promise.resolve().then(feeds.get(feed));
          return each;
        }
      }
      return feeds.size === 0 ? ENDED : WAITING;
    }
    function close(): void {
      const unfinished = [...feeds.keys()];
      feeds.clear();
      queue.clear();
      for (const feed of unfinished) feed.close();
    }
    return { poll, close };
  }
  return { depth: sources.reduce((most, { depth }) => Math.max(most, depth), 0) + 1, inputs: sources, open };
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
