import type {
  Bag,
  ImmutableBag,
  ImmutableBiMap,
  ImmutableList,
  ImmutableMap,
  ImmutableSet,
  ImmutableSortedBag,
  ImmutableSortedMap,
  ImmutableSortedSet,
  LazyIterable,
  ListIterable,
  MapIterable,
  Multimap,
  MutableBag,
  MutableBiMap,
  MutableList,
  MutableMap,
  MutableMultimap,
  MutableSet,
  MutableSortedBag,
  MutableSortedMap,
  MutableSortedSet,
  MutableStack,
  SetIterable,
  SortedMapIterable,
  SortedSetIterable,
  StackIterable,
} from '@rich-collections/api';
import type { BiTable } from '../storage/bi-table/bi-table.js';
import type { ListStore } from '../storage/list/list-store.js';
import type { Groups } from '../storage/multimap/groups.js';
import type { Table } from '../storage/table/table.js';
import type { Tally } from '../storage/tally/tally.js';
import type { TypedStore } from '../storage/typed/typed-store.js';
import type { Access } from '../support/access.js';
import type { Source } from '../traversal/cursor.js';

/** A table, or one that is sealed already. */
type Sealable<K, V> = Pick<Table<K, V>, 'seal'>;

/** A mutable multimap, with the storage that `groupBy` fills. */
export type NewMultimap<K, V> = MutableMultimap<K, V> & { readonly groupStore: Groups<K, V> };

/** One builder for each family, in one form. Each takes over its argument without a copy. */
export interface Builders {
  list<T>(elements: T[]): ListIterable<T>;
  set<T>(table: Table<T, unknown>): SetIterable<T>;
  bag<T>(tally: Tally<T>): Bag<T>;
  map<K, V>(table: Table<K, V>): MapIterable<K, V>;
  /** The last element goes on top. */
  stack<T>(elements: T[]): StackIterable<T>;
  sortedSet<T>(table: Table<T, unknown>): SortedSetIterable<T>;
  sortedMap<K, V>(table: Table<K, V>): SortedMapIterable<K, V>;
  primitiveList<T>(store: TypedStore<T>): ListIterable<T>;
  multimap<K, V>(multimap: MutableMultimap<K, V>): Multimap<K, V>;
}

export interface MutableBuilders extends Builders {
  list<T>(elements: T[]): MutableList<T>;
  listOver<T>(store: ListStore<T>, access: Access): MutableList<T>;
  set<T>(table: Table<T, unknown>, access?: Access): MutableSet<T>;
  bag<T>(tally: Tally<T>, access?: Access): MutableBag<T>;
  map<K, V>(table: Table<K, V>): MutableMap<K, V>;
  stack<T>(elements: T[]): MutableStack<T>;
  sortedSet<T>(table: Table<T, unknown>, access?: Access): MutableSortedSet<T>;
  sortedBag<T>(tally: Tally<T>, access?: Access): MutableSortedBag<T>;
  sortedMap<K, V>(table: Table<K, V>): MutableSortedMap<K, V>;
  biMap<K, V>(table: Table<K, V>): MutableBiMap<K, V>;
  lazy<T>(source: Source<T>): LazyIterable<T>;
  // These make empty multimaps. Each key's values follow the rule of `like`, which is empty too.
  listMultimap<K, V>(): NewMultimap<K, V>;
  setMultimap<K, V>(like?: Table<V, unknown>): NewMultimap<K, V>;
  bagMultimap<K, V>(like?: Table<V, number>): NewMultimap<K, V>;
  sortedSetMultimap<K, V>(like: Table<V, unknown>): NewMultimap<K, V>;
  sortedBagMultimap<K, V>(like: Table<V, number>): NewMultimap<K, V>;
}

export interface ImmutableBuilders extends Builders {
  list<T>(elements: T[]): ImmutableList<T>;
  set<T>(table: Sealable<T, unknown>): ImmutableSet<T>;
  bag<T>(tally: { counts: Sealable<T, number>; size: number }): ImmutableBag<T>;
  map<K, V>(table: Sealable<K, V>): ImmutableMap<K, V>;
  sortedSet<T>(table: Sealable<T, unknown>): ImmutableSortedSet<T>;
  sortedBag<T>(tally: { counts: Sealable<T, number>; size: number }): ImmutableSortedBag<T>;
  sortedMap<K, V>(table: Sealable<K, V>): ImmutableSortedMap<K, V>;
  biMap<K, V>(table: BiTable<K, V>): ImmutableBiMap<K, V>;
}

/**
 * A list can give a set and a set a list, yet both extend the base that makes them. These two tables break the import
 * cycle: they start empty, hence the casts, and `wiring.ts` fills them. Read them only inside method bodies. Whatever
 * they name is in every bundle, so keep them small.
 */
export const make: MutableBuilders = {} as MutableBuilders;
export const makeImmutable: ImmutableBuilders = {} as ImmutableBuilders;
