import type { Kind, Same } from '@rich-collections/api';
import { arrayOf, OwnedArray } from '../../support/bulk-arguments.js';
import { checkOneIterable } from '../../support/checks.js';
import { elementFactory, type CollectionFactory, type ElementFactory } from './collection-factory.js';

/** Makes stacks of the type that the table `K` names. */
export interface StackFactory<K extends Kind> extends CollectionFactory<K> {
  /**
   * A stack of the arguments, with the first on top.
   * @example Stacks.mutable.withReversed('top', 'bottom').peek(); // 'top'
   */
  withReversed<T>(...elements: T[]): Same<K, T>;
  /**
   * A stack of the elements of an iterable, with the first on top. A stack is traversed from the top, so this copies
   * one, or reads its JSON back.
   * @throws IllegalArgumentError if `elements` is not iterable.
   */
  withAllReversed<T>(elements: Iterable<T>): Same<K, T>;
}

/** Makes stacks of type `C`, whose elements are of the one type `T`. */
export interface StackElementFactory<T, C> extends ElementFactory<T, C> {
  /** A stack of the arguments, with the first on top. */
  withReversed(...elements: T[]): C;
  /**
   * A stack of the elements of an iterable, with the first on top.
   * @throws IllegalArgumentError if `elements` is not iterable.
   */
  withAllReversed(elements: Iterable<T>): C;
}

export function stackElementFactory<T, C>(build: (elements: Iterable<T>) => C): StackElementFactory<T, C> {
  const withReversed = (elements: T[]): C => build(new OwnedArray(elements.reverse()));
  return {
    ...elementFactory(build),
    withReversed: (...elements) => withReversed(elements),
    withAllReversed(elements: Iterable<T>, ...extra: []): C {
      checkOneIterable(elements, extra);
      return withReversed(arrayOf(elements));
    },
  };
}

export function stackFactory<K extends Kind>(build: <T>(elements: Iterable<T>) => Same<K, T>): StackFactory<K> {
  // The methods pass any element type through to `build`, which the compiler cannot follow into an object.
  return stackElementFactory<unknown, unknown>(build) as StackFactory<K>;
}
