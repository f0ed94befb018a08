import type { Entries, PredicateLike } from '@rich-collections/api';

/** Any iterable. The elements of a native Map are its values, as they are for this library's maps. */
export type Elements<T> = ReadonlyMap<unknown, T> | Iterable<T>;

/** A map, a multimap or a native Map. */
export type Keyed<K, V> =
  | { readonly kind: 'map'; entries(): Iterable<readonly [K, V]> }
  | { readonly kind: 'multimap'; keyValuePairsView(): Iterable<readonly [K, V]> }
  | ReadonlyMap<K, V>;

/** A class, whose constructor may be abstract or private. */
export interface Class<T> {
  readonly name: string;
  readonly prototype: T;
  [Symbol.hasInstance](value: unknown): boolean;
}

/** Two functions that write a value out and read it back, such as the library's own. */
export interface Codec<T, Written> {
  serialize(value: T): Written;
  deserialize(written: Written): unknown;
}

/**
 * The assertions of `Verify` and `Verify.deep`. In `Verify`, elements are compared by the library's equality rule, but a set, bag or map is searched by its
 * own rule. An iterable is traversed at most once, and the time for a bag depends only on its distinct elements.
 *
 * A failed assertion throws `AssertionError`, headed by `message` if one is given. An argument that makes no sense,
 * such as a negative size, throws `IllegalArgumentError`.
 */
export interface Assertions {
  /** Asserts that `actual` has no elements. */
  assertEmpty(actual: Iterable<unknown>, message?: string): void;
  /** Asserts that `actual` has an element. */
  assertNotEmpty(actual: Iterable<unknown>, message?: string): void;
  /** Asserts the number of elements: for a bag with repeats, for a multimap of all its values. */
  assertSize(expected: number, actual: Iterable<unknown>, message?: string): void;
  /** Asserts that `expected` is an element of `actual`, or a substring if `actual` is a string. */
  assertContains<T>(expected: T, actual: Elements<T>, message?: string): void;
  /** The opposite of `assertContains`. */
  assertNotContains<T>(unexpected: T, actual: Elements<T>, message?: string): void;
  /**
   * Asserts that `actual` contains each of one or more `items`.
   *
   * @example
   * Verify.assertContainsAll(names, 'Ada', 'Grace');
   */
  assertContainsAll<T>(actual: Elements<T>, ...items: NoInfer<T>[]): void;
  /** Asserts that `actual` contains none of one or more `items`. */
  assertContainsNone<T>(actual: Elements<T>, ...items: NoInfer<T>[]): void;
  /** Asserts how many elements satisfy `predicate`. */
  assertCount<T>(expected: number, actual: Elements<T>, predicate: PredicateLike<T>, message?: string): void;
  /** Asserts that every element satisfies `predicate`, which holds if there are none. */
  assertAllSatisfy<T>(actual: Elements<T>, predicate: PredicateLike<T>, message?: string): void;
  /** Asserts that some element satisfies `predicate`. */
  assertAnySatisfy<T>(actual: Elements<T>, predicate: PredicateLike<T>, message?: string): void;
  /** Asserts that no element satisfies `predicate`. */
  assertNoneSatisfy<T>(actual: Elements<T>, predicate: PredicateLike<T>, message?: string): void;

  /** Asserts that `key` is present, even if with the value `undefined`. */
  assertContainsKey<K>(key: K, actual: Keyed<K, unknown>, message?: string): void;
  /** Asserts that `key` is absent. */
  assertNotContainsKey<K>(key: K, actual: Keyed<K, unknown>, message?: string): void;
  /** Asserts that a map has `value` for `key`. */
  assertContainsKeyValue<K, V>(key: K, value: V, actual: Keyed<K, V>, message?: string): void;
  /**
   * Asserts that a map has each key with the value that follows it.
   *
   * @example
   * Verify.assertContainsAllKeyValues(ages, 'Ada', 36, 'Grace', 85);
   */
  assertContainsAllKeyValues<K, V>(actual: Keyed<K, V>, key: K, value: V, ...more: NoInfer<K | V>[]): void;
  /** Asserts that a multimap has `value` among the values of `key`. */
  assertContainsEntry<K, V>(key: K, value: V, actual: Keyed<K, V>, message?: string): void;
  /** Asserts that a multimap has each key with the value that follows it. */
  assertContainsAllEntries<K, V>(actual: Keyed<K, V>, key: K, value: V, ...more: NoInfer<K | V>[]): void;

  /**
   * Asserts which element comes at `index` in iteration order. O(1) lookups for a list or an array.
   * @throws IndexOutOfBoundsError if `index` is negative or fractional. An index past the end is an ordinary failure.
   */
  assertItemAtIndex<T>(expected: T, index: number, actual: Elements<T>, message?: string): void;
  /** Asserts that the first elements are `items`, in that order. */
  assertStartsWith<T>(actual: Elements<T>, ...items: NoInfer<T>[]): void;
  /** Asserts that the last elements are `items`, in that order. */
  assertEndsWith<T>(actual: Elements<T>, ...items: NoInfer<T>[]): void;
  /** Asserts that two different elements are both present, and that `former` first occurs before `latter` does. */
  assertBefore<T>(former: T, latter: T, actual: Elements<T>, message?: string): void;

  /** Asserts equal elements in the same order, whatever the kinds. Two maps must have the same keys too. */
  assertIterablesEqual<T>(expected: Elements<T>, actual: Elements<T>, message?: string): void;
  /**
   * Asserts equal elements in the same order. Here and in the other `assert…sEqual`, an array or a lazy iterable may
   * stand for either side, and it is a failure if `actual` is a collection of another kind.
   */
  assertListsEqual<T>(expected: Iterable<T>, actual: Iterable<T>, message?: string): void;
  /** Asserts equal elements from the top down. An array that stands for a stack lists the top first. */
  assertStacksEqual<T>(expected: Iterable<T>, actual: Iterable<T>, message?: string): void;
  /** Asserts equal elements in any order. */
  assertSetsEqual<T>(expected: Iterable<T>, actual: Iterable<T>, message?: string): void;
  /** Asserts equal elements, equally often, in any order. */
  assertBagsEqual<T>(expected: Iterable<T>, actual: Iterable<T>, message?: string): void;
  /** Asserts equal keys with equal values, in any order. */
  assertMapsEqual<K, V>(expected: Entries<K, V>, actual: Entries<K, V>, message?: string): void;
  /** Asserts equal keys in any order, and equal values for each key. Their order counts in a list multimap. */
  assertMultimapsEqual<K, V>(expected: Entries<K, V>, actual: Entries<K, V>, message?: string): void;
  /** Asserts `assertSetsEqual` and the same order. */
  assertSortedSetsEqual<T>(expected: Iterable<T>, actual: Iterable<T>, message?: string): void;
  /** Asserts `assertBagsEqual` and the same order. */
  assertSortedBagsEqual<T>(expected: Iterable<T>, actual: Iterable<T>, message?: string): void;
  /** Asserts `assertMapsEqual` and the same order of keys. */
  assertSortedMapsEqual<K, V>(expected: Entries<K, V>, actual: Entries<K, V>, message?: string): void;

  /** Asserts the library's `equals`, under which plain objects and native arrays equal only themselves. */
  assertEquals(expected: unknown, actual: unknown, message?: string): void;
  /** The opposite of `assertEquals`. */
  assertNotEquals(unexpected: unknown, actual: unknown, message?: string): void;
  /** Asserts `Object.is`. */
  assertSame(expected: unknown, actual: unknown, message?: string): void;
  /** The opposite of `assertSame`. */
  assertNotSame(unexpected: unknown, actual: unknown, message?: string): void;
  /**
   * Asserts that the two equal each other both ways and have one unchanging hash code, and that each equals itself but
   * not `null`, `undefined` or an unrelated object.
   */
  assertEqualsAndHashCode(expected: unknown, actual: unknown, message?: string): void;
  /** Asserts that `clone()` gives another object, which passes `assertEqualsAndHashCode` with `value`. */
  assertShallowClone(value: { clone(): unknown }, message?: string): void;
  /**
   * Asserts that `value`, written out and read back, gives a copy that passes `assertEqualsAndHashCode` with it.
   *
   * @example
   * Verify.assertPostSerializedEqualsAndHashCode(bag, { serialize, deserialize });
   */
  assertPostSerializedEqualsAndHashCode<T, Written>(value: T, codec: Codec<T, Written>, message?: string): void;
  /** Asserts `actual instanceof type`, and narrows `actual` for the code that follows. */
  assertInstanceOf<T>(type: Class<T>, actual: unknown, message?: string): asserts actual is T;
  /** The opposite of `assertInstanceOf`. */
  assertNotInstanceOf(type: Class<unknown>, actual: unknown, message?: string): void;
  /** Asserts a number above zero, such as a comparator's result. NaN is not positive, negative or zero. */
  assertPositive(actual: number | bigint, message?: string): void;
  /** Asserts a number below zero. */
  assertNegative(actual: number | bigint, message?: string): void;
  /** Asserts `0`, `-0` or `0n`. */
  assertZero(actual: number | bigint, message?: string): void;
  /**
   * Asserts that `code` throws an instance of `type`, and gives that error.
   * @throws IllegalArgumentError if `code` returns a promise.
   */
  assertThrows<E>(type: Class<E>, code: () => unknown, message?: string): E;
  /** Asserts `assertThrows`, and that the error's `cause` is an instance of `causeType`. */
  assertThrowsWithCause<E, C>(
    type: Class<E>,
    causeType: Class<C>,
    code: () => unknown,
    message?: string,
  ): E & { readonly cause: C };
  /**
   * Fails at once, for a line that must not be reached. `cause` is an error that led there.
   * @example const first = list.getFirst() ?? Verify.fail('The list was not loaded');
   */
  fail(message?: string, cause?: unknown): never;
}

/** What `Verify` has besides its assertions. */
export interface DeepAssertions {
  /**
   * The same assertions, which compare elements, keys and values by their contents, at every depth. They cope with
   * cycles, and take about linear time in any order.
   *
   * - Plain objects, arrays, Sets, Maps, Dates, RegExps, URLs, Errors, binary data and instances of one class are equal
   *   as for Node's `isDeepStrictEqual`, but may come from different realms.
   * - Collections, records and tuples are equal as for `equals`, but with their parts compared deeply. `0` equals `-0`
   *   in them, and as an argument.
   * - An object with `equals` and `hashCode` is compared by its `equals`. With `equals` alone, its fields must agree too.
   * - What cannot be read equals only itself: a function, a Promise, a WeakMap, a lazy iterable, or an instance with
   *   `#private` fields and no `equals`.
   * - An object is looked for by its contents, in O(n), whatever the collection's hashing strategy or comparator. Objects
   *   with the same contents each count, even in a set.
   *
   * @example
   * Verify.deep.assertSetsEqual([{ id: 2 }, { id: 1 }], rows);
   * Verify.deep.assertNotContains({ id: 3 }, rows);
   */
  readonly deep: Assertions;
}
