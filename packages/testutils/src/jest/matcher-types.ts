/** An asymmetric matcher, such as `expect.any(Number)`. */
interface Asymmetric {
  asymmetricMatch(other: unknown): boolean;
}

/** A `T`, in which any part may be an asymmetric matcher. */
type Like<T> = T | Asymmetric | (T extends object ? { readonly [Field in keyof T]: Like<T[Field]> } : never);

type ElementOf<C> = C extends ReadonlyMap<unknown, infer V> ? V : C extends Iterable<infer T> ? T : unknown;

type EntryOf<C> = C extends
  { entries(): Iterable<readonly [infer K, infer V]> } | { keyValuePairsView(): Iterable<readonly [infer K, infer V]> }
  ? [K, V]
  : [unknown, unknown];

/**
 * The received type without `undefined`, so that the matchers are exactly typed for a result such as `map.get(key)`.
 */
type Received<T> = unknown extends T ? unknown : NonNullable<Awaited<T>>;

/**
 * The matchers for a received value of type `T`: a collection, or a native array, Set, Map or iterable. An element,
 * key or value matches if the collection's own rule or `toEqual` says so, so asymmetric matchers work in them.
 */
export interface CollectionMatchers<R, T> {
  /** The number of elements is `size`: for a bag with repeats, for a multimap of all its values. */
  toHaveSize(size: number): R;
  /** Some element matches `element`. The elements of a map are its values. */
  toHaveElement(element: Like<ElementOf<Received<T>>>): R;
  /** Exactly `count` elements match `element`. For a bag, the time depends only on the number of distinct elements. */
  toHaveOccurrences(element: Like<ElementOf<Received<T>>>, count: number): R;
  /** A map, a multimap or a native Map has a key that matches `key`. */
  toHaveKey(key: Like<EntryOf<Received<T>>[0]>): R;
  /** A key that matches `key` has a value that matches `value`. In a multimap, it may have other values too. */
  toHaveKeyValue(key: Like<EntryOf<Received<T>>[0]>, value: Like<EntryOf<Received<T>>[1]>): R;
}

/**
 * The same matchers, for use within an expected value.
 *
 * @example
 * expect(order).toEqual({ id: 7, lines: expect.toHaveSize(2) });
 */
export type AsymmetricCollectionMatchers = CollectionMatchers<Asymmetric, unknown>;
