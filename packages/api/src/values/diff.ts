import type { ImmutableMap } from '../collections/map.js';
import type { ImmutableSortedMap } from '../collections/sorted-map.js';
import type { Pair } from './tuples.js';

/** Any collection of the kind `Name`, recognised by two members, which is far cheaper than comparing the whole interface. */
export interface DiffOperand<Name extends 'map' | 'set' | 'bag'> {
  readonly kind: Name;
  toImmutable(): unknown;
}

/** The immutable form of the collection `C`. */
export type ImmutableFormOf<C> = C extends { toImmutable(): infer Immutable } ? Immutable : never;

/**
 * What `diff` gives for two sets of these types.
 *
 * @example
 * type TagChanges = SetDiff<ImmutableSet<string>>;
 */
export interface SetDiff<Before, After = Before> {
  /** The elements that only the later set has. */
  readonly added: ImmutableFormOf<After>;
  /** The elements that only the earlier set has. */
  readonly removed: ImmutableFormOf<Before>;
}

/** What `diff` gives for two bags of these types. */
export interface BagDiff<Before, After = Before> {
  /** Each element whose count has risen, as many times as it has risen by. */
  readonly added: ImmutableFormOf<After>;
  /** Each element whose count has fallen, as many times as it has fallen by. */
  readonly removed: ImmutableFormOf<Before>;
}

/**
 * What `diff` gives for two maps of these types.
 *
 * @example
 * type StockChanges = MapDiff<ImmutableMap<string, number>>;
 */
export interface MapDiff<Before, After = Before> {
  /** The entries whose keys only the later map has. */
  readonly added: ImmutableFormOf<After>;
  /** The entries whose keys only the earlier map has. */
  readonly removed: ImmutableFormOf<Before>;
  /** Each key of both whose values are not equal, with the pair of its old value and its new one. */
  readonly changed: ChangesIn<After, Before extends HasEntries<unknown, infer Old> ? Old : never>;
}

interface HasEntries<K, V> {
  entries(): Iterable<readonly [K, V]>;
}

type ChangesIn<After, Old> =
  After extends HasEntries<infer K, infer New>
    ? After extends { comparator(): unknown }
      ? ImmutableSortedMap<K, Pair<Old, New>>
      : ImmutableMap<K, Pair<Old, New>>
    : never;
