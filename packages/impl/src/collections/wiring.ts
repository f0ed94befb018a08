import type { Buckets } from '../core/loops/buckets.js';
import { make, type Makers } from '../core/makers.js';
import { HashKeyTable, HashTable } from '../storage/hash/hash-table.js';
import { ArrayStore } from '../storage/list/array-store.js';
import type { Table } from '../storage/table/table.js';
import { Tally } from '../storage/tally/tally.js';
import { HashBag } from './bag/hash-bag.js';
import { PersistentBag } from './bag/persistent-bag.js';
import { HashBiMap } from './bimap/hash-bi-map.js';
import { PersistentBiMap } from './bimap/persistent-bi-map.js';
import { LazySequence } from './lazy/lazy-sequence.js';
import { fastListOf, FastListOver } from './list/fast-list.js';
import { PersistentList } from './list/persistent-list.js';
import { PersistentMap } from './map/persistent-map.js';
import { UnifiedMap } from './map/unified-map.js';
import { FastListMultimapOver } from './multimap/fast-list-multimap.js';
import { BagGroup, EMPTY_LIST_GROUP, SetGroup } from './multimap/group.js';
import { Groups } from './multimap/groups.js';
import { HashBagMultimap } from './multimap/hash-bag-multimap.js';
import { TreeBagMultimap } from './multimap/tree-bag-multimap.js';
import { TreeSortedSetMultimap } from './multimap/tree-sorted-set-multimap.js';
import { UnifiedSetMultimap } from './multimap/unified-set-multimap.js';
import { primitiveList } from './primitive/list.js';
import { PersistentSet } from './set/persistent-set.js';
import { UnifiedSet } from './set/unified-set.js';
import { PersistentSortedBag } from './sorted/persistent-sorted-bag.js';
import { PersistentSortedMap } from './sorted/persistent-sorted-map.js';
import { PersistentSortedSet } from './sorted/persistent-sorted-set.js';
import { TreeBag } from './sorted/tree-bag.js';
import { TreeSortedMap } from './sorted/tree-sorted-map.js';
import { TreeSortedSet } from './sorted/tree-sorted-set.js';
import { ArrayStack } from './stack/array-stack.js';
import { PersistentStack } from './stack/persistent-stack.js';

const makers: Makers = {
  list: fastListOf,
  listOver: (store, access) => new FastListOver(store, access),
  set: (table, access) => new UnifiedSet(table, access),
  bag: (tally, access) => new HashBag(tally, access),
  map: (table) => new UnifiedMap(table),
  stack: (elements) => new ArrayStack(new ArrayStore(elements), 'mutable'),
  // The CommonJS build reads this import on first use, so it must not be touched while this module loads.
  primitiveList: (store, isImmutable) => primitiveList(store, isImmutable),
  lazy: (source) => new LazySequence(source),

  listMultimap: <K, V>(buckets?: Buckets<K, V[]>) =>
    new FastListMultimapOver(Groups.from<K, V>(buckets, EMPTY_LIST_GROUP), 'mutable'),
  setMultimap: <K, V>(like: Table<V, unknown> = new HashKeyTable(), buckets?: Buckets<K, V[]>) =>
    new UnifiedSetMultimap(Groups.from(buckets, new SetGroup(like, 'set'))),
  bagMultimap: <K, V>(like: Table<V, number> = new HashTable()) =>
    new HashBagMultimap(new Groups<K, V>(new BagGroup(new Tally(like), 'bag'))),

  immutableList: (elements) => PersistentList.of(elements),
  immutableSet: (table) => new PersistentSet(table),
  immutableBag: (counts, size) => new PersistentBag(counts, size),
  immutableMap: (table) => new PersistentMap(table),
  immutableStack: (elements) => PersistentStack.of(elements),

  sortedSet: (table, access) => new TreeSortedSet(table, undefined, access),
  sortedBag: (tally, access) => new TreeBag(tally, undefined, access),
  sortedMap: (table) => new TreeSortedMap(table),
  sortedSetMultimap: <K, V>(like: Table<V, unknown>, buckets?: Buckets<K, V[]>) =>
    new TreeSortedSetMultimap(Groups.from(buckets, new SetGroup(like, 'sortedSet'))),
  sortedBagMultimap: <K, V>(like: Table<V, number>) =>
    new TreeBagMultimap(new Groups<K, V>(new BagGroup(new Tally(like), 'sortedBag'))),
  biMap: (table) => new HashBiMap(table),
  immutableSortedSet: (table) => new PersistentSortedSet(table),
  immutableSortedBag: (counts, size) => new PersistentSortedBag(counts, size),
  immutableSortedMap: (table) => new PersistentSortedMap(table),
  immutableBiMap: (table) => new PersistentBiMap(table),
};

Object.assign(make, makers);
