import { HashBag } from './bag/hash-bag.js';
import { PersistentBag } from './bag/persistent-bag.js';
import { LazySequence } from './lazy/lazy-sequence.js';
import { FastList } from './list/fast-list.js';
import { PersistentList } from './list/persistent-list.js';
import { make, type Makers } from './makers.js';
import { PersistentMap } from './map/persistent-map.js';
import { UnifiedMap } from './map/unified-map.js';
import { FastListMultimap } from './multimap/fast-list-multimap.js';
import { HashBagMultimap } from './multimap/hash-bag-multimap.js';
import { UnifiedSetMultimap } from './multimap/unified-set-multimap.js';
import { PersistentSet } from './set/persistent-set.js';
import { UnifiedSet } from './set/unified-set.js';
import { ArrayStack } from './stack/array-stack.js';
import { PersistentStack } from './stack/persistent-stack.js';
import { Groups } from './storage/groups.js';
import { ArrayStore } from './storage/list/array-store.js';
import { HashTable } from './storage/table/hash-table.js';
import type { Table } from './storage/table/table.js';
import { Tally } from './storage/tally.js';
import { TrieTable } from './storage/trie/trie-table.js';

const makers: Makers = {
  list: (elements) => new FastList(new ArrayStore(elements), 'mutable'),
  listOver: (store, access) => new FastList(store, access),
  set: (table, access) => new UnifiedSet(table, access),
  bag: (tally) => new HashBag(tally),
  map: (table) => new UnifiedMap(table),
  stack: (elements) => new ArrayStack(new ArrayStore(elements), 'mutable'),
  lazy: (source) => new LazySequence(source),

  listMultimap: () => new FastListMultimap(),
  setMultimap: <K, V>(like: Table<V, unknown> = new HashTable()) =>
    new UnifiedSetMultimap(new Groups<K, V>(new UnifiedSet(like))),
  bagMultimap: <K, V>(like: Table<V, number> = new HashTable()) =>
    new HashBagMultimap(new Groups<K, V>(new HashBag(new Tally(like)))),

  immutableList: (elements) => PersistentList.of(elements),
  immutableSet: (table) => new PersistentSet(table),
  immutableBag: (counts, size) => new PersistentBag(counts, size),
  immutableMap: (table) => new PersistentMap(table),
  immutableStack: (elements) => PersistentStack.of(elements),
  sealedTable: (table) => TrieTable.of(table),
};

Object.assign(make, makers);
