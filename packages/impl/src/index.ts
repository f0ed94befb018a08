import './collections/wiring.js';

export {
  combineHashes,
  ConcurrentModificationError,
  EmptyStackError,
  equals,
  hash,
  IllegalArgumentError,
  IllegalStateError,
  IndexOutOfBoundsError,
  NoSuchElementError,
  UnsupportedOperationError,
} from '@rich-collections/api';
// A project that depends on this package alone must be able to name every type that it infers.
export type * from '@rich-collections/api';

export { AsyncIterate } from './async/async-iterate.js';
export { Bags, type BagFactories } from './collections/bag/bags.js';
export { HashBag } from './collections/bag/hash-bag.js';
export { BiMaps, type BiMapFactories } from './collections/bimap/bi-maps.js';
export { HashBiMap } from './collections/bimap/hash-bi-map.js';
/** Makes comparators. */
export * as Comparators from './values/comparators.js';
/** Makes functions of one argument. */
export * as Functions from './blocks/functions.js';
/** Makes functions of two arguments. */
export * as Functions2 from './blocks/functions2.js';
/** Makes hashing strategies. */
export * as HashingStrategies from './values/hashing-strategies.js';
/** Makes predicates. */
export * as Predicates from './blocks/predicates.js';
/** Makes predicates of two arguments. */
export * as Predicates2 from './blocks/predicates2.js';
export type {
  CollectionFactory,
  ElementFactory,
  HashedCollectionFactory,
} from './core/factories/collection-factory.js';
export type {
  FixedKeyFactory,
  KeyedFactory,
  KeysAndValues,
  KeyValueArguments,
} from './core/factories/keyed-factory.js';
export type {
  BagElementFactory,
  BagFactory,
  HashedBagFactory,
  SortedBagFactory,
} from './core/factories/bag-factory.js';
export type { ListElementFactory, ListFactory } from './core/factories/list-factory.js';
export type { GroupValues, MultimapFactory, SortedMultimapFactory } from './core/factories/multimap-factory.js';
export type { StackElementFactory, StackFactory } from './core/factories/stack-factory.js';
export type { SortedCollectionFactory, SortedMapFactory } from './core/factories/sorted-factory.js';
export { Incremental, type IncrementalFactory } from './incremental/incremental.js';
export { Interval, Interval as IntInterval } from './collections/interval/interval.js';
export { LazyIterate } from './collections/lazy/lazy-iterate.js';
export { AbstractListIterable } from './collections/list/abstract-list-iterable.js';
export { AbstractMapIterable } from './collections/map/abstract-map-iterable.js';
export { AbstractSetIterable } from './collections/set/abstract-set-iterable.js';
export { FastList } from './collections/list/fast-list.js';
export { Lists, type ListFactories } from './collections/list/lists.js';
export { Maps, type HashedMapFactory, type MapFactories } from './collections/map/maps.js';
export { UnifiedMap } from './collections/map/unified-map.js';
export { FastListMultimap } from './collections/multimap/fast-list-multimap.js';
export { HashBagMultimap } from './collections/multimap/hash-bag-multimap.js';
export { Multimaps, type MultimapFactories } from './collections/multimap/multimaps.js';
export { UnifiedSetMultimap } from './collections/multimap/unified-set-multimap.js';
export type {
  PrimitiveBagClass,
  PrimitiveBagFactories,
  PrimitiveClass,
  PrimitiveFactories,
  PrimitiveListClass,
  PrimitiveListFactories,
  PrimitiveSetClass,
  PrimitiveSetFactories,
  PrimitiveStackClass,
  PrimitiveStackFactories,
} from './collections/primitive/collection-factories.js';
export type * from './collections/primitive/map-factory-types.js';
export * from './collections/primitive/names.js';
export { ArrayDeque } from './collections/queue/array-deque.js';
export { Deques, type DequeFactories } from './collections/queue/deques.js';
export { HeapPriorityQueue } from './collections/queue/heap-priority-queue.js';
export { PriorityQueues, type PriorityQueueFactories } from './collections/queue/priority-queues.js';
export { Records, type RecordFactory } from './values/records/records.js';
export { deserialize } from './data/format/deserialize.js';
export { diff } from './data/diff/diff.js';
export { fromPlain } from './data/plain/from-plain.js';
export { JsonPatches } from './data/patch/json-patches.js';
export { Patches } from './data/patch/patches.js';
export { reconcile } from './data/reconcile/reconcile.js';
export { toPlain } from './data/plain/to-plain.js';
export { isCollection, isRecord, type AnyCollection, type AnyRecord } from './data/guards.js';
export {
  registerClass,
  registerComparator,
  registerHashingStrategy,
  type ClassCodec,
  type RegistrationOptions,
} from './data/format/registry.js';
export { serialize } from './data/format/serialize.js';
export type { SerializationOptions } from './data/format/work-budget.js';
export { Sets, type SetFactories } from './collections/set/sets.js';
export { UnifiedSet } from './collections/set/unified-set.js';
export { SortedBags, type SortedBagFactories } from './collections/sorted/sorted-bags.js';
export { SortedMaps, type SortedMapFactories } from './collections/sorted/sorted-maps.js';
export { SortedSets, type SortedSetFactories } from './collections/sorted/sorted-sets.js';
export { TreeBagMultimap } from './collections/multimap/tree-bag-multimap.js';
export { TreeBag } from './collections/sorted/tree-bag.js';
export { TreeSortedMap } from './collections/sorted/tree-sorted-map.js';
export { TreeSortedSetMultimap } from './collections/multimap/tree-sorted-set-multimap.js';
export { TreeSortedSet } from './collections/sorted/tree-sorted-set.js';
export { SortKeys, type SortKey, type SortKeyFactory } from './values/sort-keys.js';
export { ArrayStack } from './collections/stack/array-stack.js';
export { Stacks, type StackFactories } from './collections/stack/stacks.js';
export { Strings, type StringFactory } from './collections/primitive/strings.js';
export { Tuples, type TupleFactory } from './values/tuples.js';
