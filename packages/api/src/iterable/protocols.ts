/** The iterator of every collection. It has the native iterator helpers where the engine does. */
export type ElementIterator<T> = IteratorObject<T, undefined>;

/**
 * Anything that results can be added to: a mutable list, set or bag, or a native Set.
 *
 * Where a callback decides the type `V` of the results, a method declares its target as `R & Target<V>` rather than
 * `R extends Target<V>`. The compiler checks such a constraint before it infers `V` from an arrow function, and so
 * would refuse a valid call.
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
