import type { Comparator, Form } from '@rich-collections/api';
import type { Order } from './engine/shape.js';

/** What every suite needs to know of a collection of type `C`, which is made from `Item`s. */
export interface Subject<Item, C> {
  /** The title of the suite. */
  readonly name: string;
  /** A new collection, made by adding `items` in order. They may repeat. A stack has the last on top. */
  create(items: Item[]): C;
  /**
   * Whether `create` can take `items`, for a collection with limits on its contents. The suite skips the cases that it
   * cannot.
   */
  canHold?(items: Item[]): boolean;
  /**
   * Adds to or removes from a collection that is not empty, so that the suite can check that traversals detect the
   * change and that views reflect it. A mutable collection is cleared unless this is given.
   */
  disturb?(collection: C): void;
  /**
   * Whether its methods refuse a predicate that gives a promise, and `withMutations` an async callback, as this
   * library's collections and `AbstractListIterable` do. That is checked only if it is declared.
   */
  readonly refusesPromises?: boolean;
  /** Whether it has the `NumericOps` of a primitive collection of numbers or bigints, or as a list, `NumericListOps`. */
  readonly numeric?: boolean;
  /**
   * Runs a short suite as a single test, at a small part of the cost: every method, but on one collection, and without
   * fault injection or the suites for its views. This is for checking many variants of one implementation.
   */
  readonly quick?: boolean;
}

/** Which changes a collection allows. A lazy iterable has no such features. */
export interface FormFeatures {
  /** The collection's `form`, which decides whether each mutator must work, refuse or be absent. */
  readonly form: Form;
  /** Whether it has only the read-only side of its interface, such as `ListIterable`. */
  readonly readOnly?: boolean;
}

/** How a hashed or sorted collection treats its elements, or a map its keys. */
export interface KeyFeatures<T> {
  /** The order of iteration, `'insertion'` unless given. A comparator declares a sorted collection. */
  readonly order?: Order<T>;
  /**
   * Another value that the collection treats as equal to `sample`: its upper case under a case-insensitive strategy, or
   * a copy of a value object.
   */
  alias?(sample: T): T;
}

/** A lazy iterable. */
export interface IterableSubject<T, C> extends Subject<T, C> {
  /** Two or more elements that differ from each other. Five are enough to reach every check. */
  readonly samples: readonly T[];
}

/** A list, deque or stack. */
export interface CollectionSubject<T, C> extends IterableSubject<T, C>, FormFeatures {
  /** Values that it must refuse to hold, with `IllegalArgumentError`. */
  readonly refused?: readonly unknown[];
}

/** A priority queue. */
export interface PriorityQueueSubject<T, C> extends CollectionSubject<T, C> {
  /** The order in which its elements leave. Let some of the samples tie. */
  readonly order: Comparator<T>;
}

/** A set or bag. */
export interface HashedSubject<T, C> extends CollectionSubject<T, C>, KeyFeatures<T> {}

/** What the suites for maps and multimaps share. */
export interface KeyedSubject<K, V, C> extends Subject<[K, V], C>, FormFeatures {
  /** Two or more keys that differ from each other. Five are enough to reach every check. */
  readonly keys: readonly K[];
  /** Two or more values that differ from each other. */
  readonly values: readonly V[];
  /** Keys that it must refuse to hold, with `IllegalArgumentError`. */
  readonly refusedKeys?: readonly unknown[];
  /** Values that it must refuse to hold, with `IllegalArgumentError`. */
  readonly refusedValues?: readonly unknown[];
}

/** A map. Its `order` and `alias` are those of its keys. */
export interface MapSubject<K, V, C> extends KeyedSubject<K, V, C>, KeyFeatures<K> {
  /** Whether it refuses a value that another key has, as a BiMap does. It then needs as many `values` as `keys`. */
  readonly uniqueValues?: boolean;
}

/** A multimap. Its `order` and `alias` are those of each key's values; the keys are in insertion order. */
export interface MultimapSubject<K, V, C> extends KeyedSubject<K, V, C>, KeyFeatures<V> {
  /** What each key's values are kept in. */
  readonly valuesKind: 'list' | 'set' | 'bag';
}
