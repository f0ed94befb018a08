import type { Comparator, Entries, Kind, MutableMultimap, Result } from '@rich-collections/api';
import { checkEntry, pairsIn } from '../../support/bulk-arguments.js';
import { checkIterable, checkOneIterable } from '../../support/checks.js';
import { keyedMethods, type KeyedFactory } from './keyed-factory.js';
import { sortedKeyedMethods } from './sorted-factory.js';

/**
 * Any iterable of `V`. The compiler infers nothing through an iterable inside an iterable, so the usual ones are named
 * as well.
 */
export type GroupValues<V> = Iterable<V> | readonly V[] | ReadonlySet<V> | (Iterable<V> & { toArray(): V[] });

/** Makes multimaps of lists, hash sets or hash bags. */
export interface MultimapFactory<M extends Kind> extends KeyedFactory<M, 'grouped'> {
  /**
   * A multimap of some `[key, values]` pairs, such as a multimap's JSON, or of a map from keys to iterables. The values of
   * a repeated key are joined, and a key without values is left out.
   * @throws IllegalArgumentError if `groups` is neither, or a key's values are not iterable.
   * @example Multimaps.mutable.list.withAllGroups(Map.groupBy(words, (word) => word.length));
   */
  withAllGroups<K, V>(groups: Entries<K, GroupValues<V>>): Result<M, 'grouped', V, K>;
}

/** Makes multimaps of sorted sets or bags. The comparator orders each key's values; `with` and `of` use natural order. */
export interface SortedMultimapFactory<M extends Kind> extends MultimapFactory<M> {
  /** An empty multimap. */
  empty<K, V>(comparator?: Comparator<V>): Result<M, 'grouped', V, K>;
  /**
   * A multimap of some pairs, or of the entries of a native Map or of one of this library's maps or multimaps.
   * @throws IllegalArgumentError if `entries` is none of these, or a key's values cannot be compared.
   */
  withAll<K, V>(entries: Entries<K, V>, comparator?: Comparator<V>): Result<M, 'grouped', V, K>;
  /** The same as `withAll`. */
  ofAll<K, V>(entries: Entries<K, V>, comparator?: Comparator<V>): Result<M, 'grouped', V, K>;
  /** A multimap of the own, enumerable, string-keyed properties of an object, each with one value. */
  fromObject<R extends object>(
    record: R,
    comparator?: Comparator<R[Exclude<keyof R, symbol>]>,
  ): Result<M, 'grouped', R[Exclude<keyof R, symbol>], string>;
  /** A multimap of some `[key, values]` pairs, such as a multimap's JSON, or of a map from keys to iterables. */
  withAllGroups<K, V>(groups: Entries<K, GroupValues<V>>, comparator?: Comparator<V>): Result<M, 'grouped', V, K>;
}

type AnyMultimap = MutableMultimap<unknown, unknown>;
type AnyEntries = Entries<unknown, unknown>;
type AnyGroups = Entries<unknown, Iterable<unknown>>;

/** Turns a new, mutable multimap into a factory's form. */
type InForm = (multimap: AnyMultimap) => unknown;

function withGroups(multimap: AnyMultimap, groups: AnyGroups): AnyMultimap {
  for (const group of pairsIn(groups)) multimap.putAll(checkEntry(group)[0], checkIterable(group[1]));
  return multimap;
}

export function multimapFactory<M extends Kind>(
  Mutable: new (entries: AnyEntries) => AnyMultimap,
  inForm: InForm,
): MultimapFactory<M> {
  const withAllGroups = (groups: AnyGroups, ...extra: []): unknown => {
    checkOneIterable(groups, extra);
    return inForm(withGroups(new Mutable([]), groups));
  };
  // Each method gives a multimap of that class and form, for the types of its own arguments.
  return { ...keyedMethods((entries) => inForm(new Mutable(entries))), withAllGroups } as MultimapFactory<M>;
}

export function sortedMultimapFactory<M extends Kind>(
  Mutable: new (entries: AnyEntries, comparator?: Comparator<unknown>) => AnyMultimap,
  inForm: InForm,
): SortedMultimapFactory<M> {
  // Each method gives a multimap of that class and form, for the types of its own arguments.
  return {
    ...sortedKeyedMethods((entries, comparator) => inForm(new Mutable(entries, comparator))),
    withAllGroups: (groups: AnyGroups, comparator?: Comparator<unknown>) =>
      inForm(withGroups(new Mutable([], comparator), groups)),
  } as SortedMultimapFactory<M>;
}
