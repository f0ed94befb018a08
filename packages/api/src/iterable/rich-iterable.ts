import type { Bag } from '../collections/bag.js';
import type { ListIterable } from '../collections/list.js';
import type { MapIterable } from '../collections/map.js';
import type { Multimap } from '../collections/multimap.js';
import type { PrimitiveCollectOps } from '../primitive/collect-ops.js';
import type { PrimitiveFlatCollectOps } from '../primitive/flat-collect-ops.js';
import type { PrimitiveList } from '../primitive/list.js';
import type { PrimitiveType } from '../primitive/types.js';
import type { ConversionOps } from './conversion-ops.js';
import type { GroupingOps } from './grouping-ops.js';
import type { Kind, KindName } from './kinds.js';
import type { QueryOps } from './query-ops.js';
import type { ReductionOps } from './reduction-ops.js';
import type { TransformationOps } from './transformation-ops.js';

/** Every operation of a {@link RichIterable}, with result types from the table `K`. */
export interface RichOps<T, K extends Kind>
  extends
    QueryOps<T>,
    ReductionOps<T>,
    ConversionOps<T>,
    TransformationOps<T, K>,
    PrimitiveCollectOps<T, K>,
    PrimitiveFlatCollectOps<T, K>,
    GroupingOps<T, K> {
  /** The family that this belongs to, whatever its form and storage. */
  readonly kind: KindName;
}

/** The result types of a {@link RichIterable}. */
export interface RichKind extends Kind {
  readonly same: RichIterable<this['element']>;
  readonly mapped: RichIterable<this['element']>;
  readonly part: RichIterable<this['element']>;
  readonly sequence: RichIterable<this['element']>;
  readonly grouped: Multimap<this['key'], this['element']>;
  readonly regrouped: Multimap<this['key'], this['element']>;
  readonly list: ListIterable<this['element']>;
  readonly bag: Bag<this['element']>;
  readonly map: MapIterable<this['key'], this['element']>;
  readonly primitiveList: PrimitiveList<this['key'] & PrimitiveType, this['element']>;
}

/**
 * What every list, set, bag, stack, map and lazy iterable can do. These guarantees hold throughout:
 *
 * - A callback gets exactly the documented arguments, so `collect(parseInt)` works. A bag calls a predicate or function
 *   once for each distinct element, not for each occurrence, wherever that gives the same result.
 * - `undefined` and `null` are ordinary elements.
 * - Passing a non-function as a callback, or a non-iterable as an iterable, throws `IllegalArgumentError`.
 * - A refused call changes nothing.
 * - Changing a collection's structure while traversing it throws `ConcurrentModificationError`.
 * - An immutable receiver gives immutable results, and any other gives mutable ones.
 *
 * On a union of collections, such as `sorted ? xs.toSortedList() : xs`, a method gives the union of the members'
 * results. To pass type arguments there, or a target where the members' element types differ, first assign the union to
 * a `RichIterable`.
 */
export interface RichIterable<out T> extends RichOps<T, RichKind> {}
