// The results of `select` and the like for a receiver `C` that may be a type parameter, as in a user's generic helper.
//
// Each is a slot of a table that depends on `C`, rather than a conditional type as `ResultOf` is. The compiler lets such
// a type be assigned both to and from what it is for the constraint of `C`, so inside the helper it acts as that does.
// `K` and `T`, which users never pass, stand in where `C` shows no table, as for a bound method.
import type { Kind, Mapped } from './kinds.js';
import type { KindTag, Receiver } from './receivers.js';
import type { RichKind } from './rich-iterable.js';

/** The inputs of a table of results. */
export interface KindInputs<T, Key> {
  readonly element: T;
  readonly key: Key;
}

/**
 * The table of results of the collection `C`, for elements `T` and keys `Key`. A mapped type, such as that of a Vue
 * `ref`, keeps the tag but loses its table.
 */
export type TableOf<C, K extends Kind, T, Key = unknown> = C extends {
  readonly 'rich-collections.results'?: KindTag<infer Own>;
}
  ? (Kind extends Own ? K : Own) & KindInputs<T, Key>
  : K & KindInputs<T, Key>;

/** The same, for the elements of `C` itself, which may be of a subtype of `T`. */
export type OwnTableOf<C, K extends Kind, T, Key = unknown> =
  C extends Receiver<infer Element> ? TableOf<C, K, Element, Key> : K & KindInputs<T, Key>;

/**
 * What `select` and `reject` give on a `C`: an immutable set for an immutable set, a list for a map, and so on.
 * @example
 * function late<C extends RichIterable<Flight>>(flights: C): SameOf<C> {
 *   return flights.select((flight) => flight.delay > 15);
 * }
 */
export type SameOf<C, K extends Kind = RichKind, T = unknown> = OwnTableOf<C, K, T>['same'];

/** Each half of what `partition` gives on a `C`. */
export type PartOf<C, K extends Kind = RichKind, T = unknown> = OwnTableOf<C, K, T>['part'];

/** What `collect` gives on a `C`, for results of type `V`. */
export type MappedOf<C, V, K extends Kind = RichKind> = TableOf<C, K, V>['mapped'];

/** What `groupBy` gives on a `C`, for keys of type `G`. */
export type GroupedOf<C, G, K extends Kind = RichKind, T = unknown> = OwnTableOf<C, K, T, G>['grouped'];

/**
 * Always `Skip` (see {@link Kind}). The branch that is never taken lets a call infer `V` from the type that is expected
 * of it, which {@link MappedOf} does not.
 */
export type SkipMapped<Skip, K extends Kind, V> = Skip extends unknown ? Skip : Mapped<K, V>;
