import type {
  ImmutableBag,
  ImmutableBiMap,
  ImmutableList,
  ImmutableMap,
  ImmutableSet,
  ImmutableSortedBag,
  ImmutableSortedMap,
  ImmutableSortedSet,
  ImmutableStack,
  LazyIterable,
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
} from '@rich-collections/api';
import type { PersistentBiTable } from '../storage/bi-table/bi-table.js';
import type { ListStore } from '../storage/list/list-store.js';
import type { PersistentTable } from '../storage/table/persistent-table.js';
import type { Table } from '../storage/table/table.js';
import type { Tally } from '../storage/tally/tally.js';
import type { TypedStore } from '../storage/typed/typed-store.js';
import type { Access } from '../support/access.js';
import type { Source } from '../support/traversal.js';
import type { Buckets } from './loops/buckets.js';

/** The constructors that base classes need. Each takes over its argument without a copy. */
export interface Makers {
  list<T>(elements: T[]): MutableList<T>;
  listOver<T>(store: ListStore<T>, access: Access): MutableList<T>;
  set<T>(table: Table<T, unknown>, access?: Access): MutableSet<T>;
  bag<T>(tally: Tally<T>, access?: Access): MutableBag<T>;
  map<K, V>(table: Table<K, V>): MutableMap<K, V>;
  /** The last element goes on top. */
  stack<T>(elements: T[]): MutableStack<T>;
  primitiveList<T>(store: TypedStore<T>, isImmutable: boolean): unknown;
  lazy<T>(source: Source<T>): LazyIterable<T>;

  /** A multimap starts with the arrays in `buckets`, if there are any. */
  listMultimap<K, V>(buckets?: Buckets<K, V[]>): MutableMultimap<K, V>;
  /** Each key's values follow the key rule of `like`. */
  setMultimap<K, V>(like?: Table<V, unknown>, buckets?: Buckets<K, V[]>): MutableMultimap<K, V>;
  /** Each key's values follow the key rule of `like`. */
  bagMultimap<K, V>(like?: Table<V, number>): MutableMultimap<K, V>;

  immutableList<T>(elements: T[]): ImmutableList<T>;
  immutableSet<T>(table: PersistentTable<T, unknown>): ImmutableSet<T>;
  immutableBag<T>(counts: PersistentTable<T, number>, size: number): ImmutableBag<T>;
  immutableMap<K, V>(table: PersistentTable<K, V>): ImmutableMap<K, V>;
  /** The last element goes on top. */
  immutableStack<T>(elements: T[]): ImmutableStack<T>;

  sortedSet<T>(table: Table<T, unknown>, access?: Access): MutableSortedSet<T>;
  sortedBag<T>(tally: Tally<T>, access?: Access): MutableSortedBag<T>;
  sortedMap<K, V>(table: Table<K, V>): MutableSortedMap<K, V>;
  /** Each key's values follow the order of `like`. */
  sortedSetMultimap<K, V>(like: Table<V, unknown>, buckets?: Buckets<K, V[]>): MutableMultimap<K, V>;
  /** Each key's values follow the order of `like`. */
  sortedBagMultimap<K, V>(like: Table<V, number>): MutableMultimap<K, V>;
  biMap<K, V>(table: Table<K, V>): MutableBiMap<K, V>;
  immutableSortedSet<T>(table: PersistentTable<T, unknown>): ImmutableSortedSet<T>;
  immutableSortedBag<T>(counts: PersistentTable<T, number>, size: number): ImmutableSortedBag<T>;
  immutableSortedMap<K, V>(table: PersistentTable<K, V>): ImmutableSortedMap<K, V>;
  immutableBiMap<K, V>(table: PersistentBiTable<K, V>): ImmutableBiMap<K, V>;
}

/**
 * A list can give a set and a set a list, yet both extend the base that makes them. This table breaks the import
 * cycle: it starts empty, hence the cast, and `wiring.ts` fills it. Read it only inside method bodies. Whatever it
 * names is in every bundle, so keep it small.
 */
export const make: Makers = {} as Makers;
