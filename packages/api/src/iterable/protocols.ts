/** The iterator of every collection. It has the native iterator helpers where the engine does. */
export type ElementIterator<T> = IteratorObject<T, undefined>;

/**
 * Anything that results can be added to: a mutable list, set or bag, or a native Set.
 *
 * Where a callback decides the type of the results, a method takes `R & Target<V>`. The compiler would check the
 * constraint `R extends Target<V>` before it has typed an arrow function, while `V` is still unknown, and refuse the call.
 */
export interface Target<T> {
  readonly add: (element: T) => unknown;
}

/** A mutable map or multimap that results can be put in. */
export interface KeyedTarget<K, V> {
  readonly put: (key: K, value: V) => unknown;
}

/** Keys with values: pairs, two-element arrays, a native Map, or one of this library's maps or multimaps. */
export type Entries<K, V> = { readonly kind: 'map'; entries(): Iterable<readonly [K, V]> } | Iterable<readonly [K, V]>;
