import type { AnyIterable, AsyncLazyIterable } from '@rich-collections/api';
import { checkOneIterable } from '../support/checks.js';
import { AsyncSequence } from './async-sequence.js';
import { merged } from './combined-sources.js';

/** What `for await` gives for a `Source`, or for any of a union of them. */
type AwaitedElement<Source> =
  Source extends AsyncIterable<infer T> ? Awaited<T> : Source extends Iterable<infer T> ? Awaited<T> : never;

/**
 * Starts asynchronous chains, in O(1).
 *
 * @example
 * const pages = await AsyncIterate.adapt(urls).collect(fetchPage, { concurrency: 8 }).toList({ signal });
 */
export const AsyncIterate = {
  /**
   * A live view of any iterable, async iterable or stream. Elements that are promises are awaited in turn. A one-shot
   * source, such as a generator object or a stream, can be traversed once.
   * @throws IllegalArgumentError if `values` is none of these.
   */
  adapt<T>(values: AnyIterable<T>, ...extra: []): AsyncLazyIterable<Awaited<T>> {
    checkOneIterable(values, extra);
    return new AsyncSequence(AsyncSequence.sourceOf(values));
  },

  /**
   * The elements of all `sources` as they come, until the last has ended. Each source keeps its order and is at most one
   * element ahead, and those that are ready take turns. If one fails or the chain ends early, all are closed.
   * @example AsyncIterate.merge(child.stdout, child.stderr);
   * @throws IllegalArgumentError if a source is not one that `adapt` takes.
   */
  merge<Sources extends readonly AnyIterable<unknown>[]>(
    ...sources: Sources
  ): AsyncLazyIterable<AwaitedElement<Sources[number]>> {
    // Each source has elements of one of the types in the union.
    const typed = sources as readonly AnyIterable<never>[];
    return new AsyncSequence(merged(typed.map((source) => AsyncSequence.sourceOf(source))));
  },
};
