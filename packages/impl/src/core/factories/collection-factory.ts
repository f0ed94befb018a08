import type { HashingStrategy, Kind, Same } from '@rich-collections/api';
import { OwnedArray } from '../../support/bulk-arguments.js';
import { checkIterable, checkOneIterable, checkStrategy } from '../../support/checks.js';

/** Makes collections of the type that the table `K` names. It copies its input. */
export interface CollectionFactory<K extends Kind> {
  /** An empty collection. */
  empty<T>(): Same<K, T>;
  /** A collection of the arguments. Each is one element, even if it is iterable. */
  with<T>(...elements: T[]): Same<K, T>;
  /** The same as `with`. */
  of<T>(...elements: T[]): Same<K, T>;
  /**
   * A collection of the elements of an iterable.
   * @throws IllegalArgumentError if `elements` is not iterable.
   */
  withAll<T>(elements: Iterable<T>): Same<K, T>;
  /** The same as `withAll`. */
  ofAll<T>(elements: Iterable<T>): Same<K, T>;
}

/** Makes collections of type `C`, whose elements are of the one type `T`. It copies its input. */
export interface ElementFactory<T, C> {
  /** An empty collection. */
  empty(): C;
  /** A collection of the arguments. */
  with(...elements: T[]): C;
  /** The same as `with`. */
  of(...elements: T[]): C;
  /**
   * A collection of the elements of an iterable.
   * @throws IllegalArgumentError if `elements` is not iterable.
   */
  withAll(elements: Iterable<T>): C;
  /** The same as `withAll`. */
  ofAll(elements: Iterable<T>): C;
}

/** A factory of hash sets or bags. */
export interface HashedCollectionFactory<K extends Kind> extends CollectionFactory<K> {
  /**
   * A factory whose collections tell elements apart by `strategy`.
   * @example Sets.mutable.usingStrategy(HashingStrategies.fromFunction((name: string) => name.toLowerCase()));
   */
  usingStrategy<T>(strategy: HashingStrategy<T>): ElementFactory<T, Same<K, T>>;
}

/** The five factory methods over `build`, which copies its input. None needs `this`, so each can be passed around. */
export function elementFactory<T, C>(build: (elements: Iterable<T>) => C): ElementFactory<T, C> {
  const withAll = (elements: Iterable<T>, ...extra: []): C => {
    checkOneIterable(elements, extra);
    return build(checkIterable(elements));
  };
  const withEach = (...elements: T[]): C => build(new OwnedArray(elements));
  return { empty: () => build(new OwnedArray([])), with: withEach, of: withEach, withAll, ofAll: withAll };
}

export function collectionFactory<K extends Kind>(
  build: <T>(elements: Iterable<T>) => Same<K, T>,
): CollectionFactory<K> {
  // The methods pass any element type through to `build`, which the compiler cannot follow into an object.
  return elementFactory<unknown, unknown>(build) as CollectionFactory<K>;
}

export function hashedCollectionFactory<K extends Kind>(
  build: <T>(elements: Iterable<T>, strategy?: HashingStrategy<T>) => Same<K, T>,
): HashedCollectionFactory<K> {
  return {
    ...collectionFactory<K>(build),
    usingStrategy<T>(strategy: HashingStrategy<T>): ElementFactory<T, Same<K, T>> {
      checkStrategy(strategy);
      return elementFactory((elements) => build(elements, strategy));
    },
  };
}
