import type { ElementIterator, Function1, HashingStrategy, LazyIterable } from '@rich-collections/api';
import { checkFunction, checkOneIterable } from '../../support/checks.js';
import { generated } from '../../traversal/sources.js';
import { LazySequence } from './lazy-sequence.js';
import { walkBreadthFirst, walkDepthFirst } from './tree-walks.js';

/**
 * Makes lazy iterables, in O(1).
 *
 * @example
 * LazyIterate.iterate(1, (n) => n * 2).takeWhile((n) => n < 10).toArray(); // [1, 2, 4, 8]
 */
export const LazyIterate = {
  /** A live view of any iterable. A one-shot iterable, such as a generator object, can be traversed once. */
  adapt<T>(values: Iterable<T>, ...extra: []): LazyIterable<T> {
    checkOneIterable(values, extra);
    return LazySequence.viewOf(values);
  },

  /** No elements. */
  empty<T>(): LazyIterable<T> {
    return LazySequence.viewOf<T>([]);
  },

  /** `seed`, `fn(seed)`, `fn(fn(seed))` and so on, without end. */
  iterate<T>(seed: T, fn: Function1<T, T>): LazyIterable<T> {
    checkFunction(fn);
    function* values(): ElementIterator<T> {
      for (let value = seed; ; value = fn(value)) yield value;
    }
    return new LazySequence(generated(values));
  },

  /**
   * The nodes of a tree of any depth, each parent before its children and they before its next sibling. A node that can
   * be reached twice is visited twice, so a cycle makes the walk endless.
   * @example LazyIterate.depthFirst(menu, (item) => item.children ?? []).detect((item) => item.id === id);
   */
  depthFirst<T>(root: T, childrenFn: Function1<T, Iterable<T>>): LazyIterable<T> {
    checkFunction(childrenFn);
    return new LazySequence(generated(() => walkDepthFirst(root, childrenFn)));
  },

  /** Like `depthFirst`, but level by level. */
  breadthFirst<T>(root: T, childrenFn: Function1<T, Iterable<T>>): LazyIterable<T> {
    checkFunction(childrenFn);
    return new LazySequence(generated(() => walkBreadthFirst(root, childrenFn)));
  },

  /** The elements of each of `iterables` in turn. */
  concatenate<T>(...iterables: Iterable<T>[]): LazyIterable<T> {
    return LazySequence.concatenation(iterables);
  },

  /** The first of each group of equal elements, by `strategy` if one is given. */
  distinct<T>(values: Iterable<T>, strategy?: HashingStrategy<T>): LazyIterable<T> {
    return LazySequence.viewOf(values).distinct(strategy);
  },
};
