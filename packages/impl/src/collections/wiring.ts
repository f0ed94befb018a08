import { make, makeImmutable, type ImmutableBuilders, type MutableBuilders } from '../core/makers.js';
import { newKeyTable } from '../storage/hash/keys.js';
import { ArrayStore } from '../storage/list/array-store.js';
import { BagGroup, EMPTY_LIST_GROUP, SetGroup } from '../storage/multimap/group.js';
import { Groups } from '../storage/multimap/groups.js';
import type { Table } from '../storage/table/table.js';
import { Tally } from '../storage/tally/tally.js';
import { identity } from '../support/callbacks.js';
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
import { HashBagMultimap } from './multimap/hash-bag-multimap.js';
import { TreeBagMultimap } from './multimap/tree-bag-multimap.js';
import { TreeSortedSetMultimap } from './multimap/tree-sorted-set-multimap.js';
import { UnifiedSetMultimap } from './multimap/unified-set-multimap.js';
import { asTypedByElement } from './primitive/layers.js';
import { listClasses } from './primitive/list.js';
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

const mutable: MutableBuilders = {
  list: fastListOf,
  listOver: (store, access) => new FastListOver(store, access),
  set: (table, access) => new UnifiedSet(table, access),
  bag: (tally, access) => new HashBag(tally, access),
  map: (table) => new UnifiedMap(table),
  stack: (elements) => new ArrayStack(new ArrayStore(elements), 'mutable'),
  sortedSet: (table, access) => new TreeSortedSet(table, undefined, access),
  sortedBag: (tally, access) => new TreeBag(tally, undefined, access),
  sortedMap: (table) => new TreeSortedMap(table),
  biMap: (table) => new HashBiMap(table),
  primitiveList: (store) => asTypedByElement(new (listClasses(store.type).MutableOver)(store, 'mutable')),
  lazy: (source) => new LazySequence(source),
  multimap: identity,
  listMultimap: <K, V>() => new FastListMultimapOver(new Groups<K, V>(EMPTY_LIST_GROUP), 'mutable'),
  setMultimap: <K, V>(like: Table<V, unknown> = newKeyTable()) =>
    new UnifiedSetMultimap(new Groups<K, V>(new SetGroup(like))),
  bagMultimap: <K, V>(like?: Table<V, number>) => new HashBagMultimap(new Groups<K, V>(new BagGroup(new Tally(like)))),
  sortedSetMultimap: <K, V>(like: Table<V, unknown>) => new TreeSortedSetMultimap(new Groups<K, V>(new SetGroup(like))),
  sortedBagMultimap: <K, V>(like: Table<V, number>) =>
    new TreeBagMultimap(new Groups<K, V>(new BagGroup(new Tally(like)))),
};

const immutable: ImmutableBuilders = {
  list: (elements) => PersistentList.of(elements),
  set: (table) => new PersistentSet(table.seal()),
  bag: ({ counts, size }) => new PersistentBag(counts.seal(), size),
  map: (table) => new PersistentMap(table.seal()),
  stack: (elements) => PersistentStack.of(elements),
  sortedSet: (table) => new PersistentSortedSet(table.seal()),
  sortedBag: ({ counts, size }) => new PersistentSortedBag(counts.seal(), size),
  sortedMap: (table) => new PersistentSortedMap(table.seal()),
  biMap: (table) => new PersistentBiMap(table.seal()),
  primitiveList: (store) => asTypedByElement(new (listClasses(store.type).Immutable)(store)),
  multimap: (multimap) => multimap.toImmutable(),
};

Object.assign(make, mutable);
Object.assign(makeImmutable, immutable);
