import type { AnyIterable, AsyncLazyIterable } from '@rich-collections/api';
import { checkOneIterable } from '../support/checks.js';
import { AsyncSequence } from './async-sequence.js';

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
};
