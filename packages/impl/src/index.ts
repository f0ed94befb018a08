import './wiring.js';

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

export { Bags, type BagFactories } from './bag/bags.js';
export { HashBag } from './bag/hash-bag.js';
export { BiMaps, type BiMapFactories } from './bimap/bi-maps.js';
export { HashBiMap } from './bimap/hash-bi-map.js';
/** Makes comparators. */
export * as Comparators from './blocks/comparators.js';
/** Makes functions of one argument. */
export * as Functions from './blocks/functions.js';
/** Makes functions of two arguments. */
export * as Functions2 from './blocks/functions2.js';
/** Makes hashing strategies. */
export * as HashingStrategies from './blocks/hashing-strategies.js';
/** Makes predicates. */
export * as Predicates from './blocks/predicates.js';
/** Makes predicates of two arguments. */
export * as Predicates2 from './blocks/predicates2.js';
export type { CollectionFactory, ElementFactory, HashedCollectionFactory } from './factories/collection-factory.js';
export type { FixedKeyFactory, KeyedFactory, KeysAndValues } from './factories/keyed-factory.js';
export type { SortedCollectionFactory, SortedMapFactory, SortedMultimapFactory } from './factories/sorted-factory.js';
export { Interval, Interval as IntInterval } from './interval/interval.js';
export { LazyIterate } from './lazy/lazy-iterate.js';
export { AbstractListIterable } from './list/abstract-list-iterable.js';
export { FastList } from './list/fast-list.js';
export { Lists, type ListFactories } from './list/lists.js';
export { Maps, type HashedMapFactory, type MapFactories } from './map/maps.js';
export { UnifiedMap } from './map/unified-map.js';
export { FastListMultimap } from './multimap/fast-list-multimap.js';
export { HashBagMultimap } from './multimap/hash-bag-multimap.js';
export { Multimaps, type MultimapFactories } from './multimap/multimaps.js';
export { UnifiedSetMultimap } from './multimap/unified-set-multimap.js';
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
} from './primitive/collection-factories.js';
export * from './primitive/collection-names.js';
export type * from './primitive/map-factory-types.js';
export * from './primitive/map-names.js';
export * from './primitive/object-map-names.js';
export { Records, type RecordFactory } from './records/records.js';
export { deserialize } from './serialization/deserialize.js';
export {
  registerClass,
  registerComparator,
  registerHashingStrategy,
  type ClassCodec,
} from './serialization/registry.js';
export { serialize } from './serialization/serialize.js';
export { Sets, type SetFactories } from './set/sets.js';
export { UnifiedSet } from './set/unified-set.js';
export { SortedBags, type SortedBagFactories } from './sorted/sorted-bags.js';
export { SortedMaps, type SortedMapFactories } from './sorted/sorted-maps.js';
export { SortedSets, type SortedSetFactories } from './sorted/sorted-sets.js';
export { TreeBagMultimap } from './sorted/tree-bag-multimap.js';
export { TreeBag } from './sorted/tree-bag.js';
export { TreeSortedMap } from './sorted/tree-sorted-map.js';
export { TreeSortedSetMultimap } from './sorted/tree-sorted-set-multimap.js';
export { TreeSortedSet } from './sorted/tree-sorted-set.js';
export { ArrayStack } from './stack/array-stack.js';
export { Stacks, type StackFactories } from './stack/stacks.js';
export { Tuples, type TupleFactory } from './tuples/tuples.js';
