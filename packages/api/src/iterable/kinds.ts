import type { Bag, ImmutableBag, MutableBag } from '../collections/bag.js';
import type { ImmutableList, ListIterable, MutableList } from '../collections/list.js';
import type { ImmutableMap, MapIterable, MutableMap } from '../collections/map.js';
import type { ImmutableSetMultimap, MutableSetMultimap, SetMultimap } from '../collections/multimap.js';
import type { ImmutableSet, MutableSet, SetIterable } from '../collections/set.js';
import type { ImmutablePrimitiveList, MutablePrimitiveList, PrimitiveList } from '../primitive/list.js';
import type { PrimitiveType } from '../primitive/types.js';

/** The family that a collection belongs to. Two collections can be equal only if they are of the same kind. */
export type KindName = 'list' | 'set' | 'bag' | 'stack' | 'map' | 'multimap' | 'lazy';

/** Whether, and how, a collection can be changed. */
export type Form = 'mutable' | 'immutable' | 'unmodifiable' | 'fixedSize';

/**
 * A table of result types, which lets each operation be declared once, in an `…Ops<T, K>` interface, and still give
 * `MutableList<V>` on one receiver and `ImmutableBag<V>` on another. Each property is a slot that holds the result type
 * of some operations. `element` and `key` are the table's inputs: {@link Result} fills them in, and the other slots
 * read them through `this`.
 *
 * When the compiler checks whether one collection type is assignable to another, it compares the result of every
 * method, after erasing the method's type parameters to `any`. Two extra type parameters, which callers never pass, use
 * that to keep the check short:
 *
 * - `Own = unknown`, with the table read as `K & Own`, where a result is of another family, as that of `groupBy` is, or
 *   wraps the element type, as that of `zip` does. Otherwise the compiler would compare ever deeper types without end.
 * - `Skip extends never = never`, with the result written as `… | Skip`, where another member already makes the same
 *   comparison. Unlike `Own`, it still lets a call infer its type arguments from the type that is expected of it.
 */
export interface Kind {
  readonly element: unknown;
  readonly key: unknown;
  /** What `select` and `reject` give. */
  readonly same: unknown;
  /** What `collect` and `zip` give. */
  readonly mapped: unknown;
  /** What `groupBy` gives. */
  readonly grouped: unknown;
  /** What `groupByAndCollect` gives. */
  readonly regrouped: unknown;
  /** What `distinct` gives. */
  readonly unique: unknown;
  /** Each of the two collections that `partition` gives, and each group that `chunk` gives. */
  readonly part: unknown;
  /** What `scan` and the joins give, and the collection that holds the groups of `chunk` and `windows`. */
  readonly sequence: unknown;
  /**
   * This slot and the next four are for results whose family does not depend on the receiver, such as the bag that
   * `countBy` gives. They are immutable if the receiver is, and otherwise mutable.
   */
  readonly list: unknown;
  readonly set: unknown;
  readonly bag: unknown;
  readonly map: unknown;
  readonly setMultimap: unknown;
  /** What `collectInt` and its siblings give. The `key` is the name of the primitive type. */
  readonly primitiveList: unknown;
}

/** The type in slot `Slot` of the table `K`, for elements `T` and keys `Key`. */
export type Result<K extends Kind, Slot extends keyof K, T, Key = unknown> = (K & {
  readonly element: T;
  readonly key: Key;
})[Slot];

/** A collection like the receiver, of `T`. */
export type Same<K extends Kind, T> = Result<K, 'same', T>;

/** The collection of `T` that transforming the receiver's elements gives. */
export type Mapped<K extends Kind, T> = Result<K, 'mapped', T>;

/** The slots that are the same in most families: a part has the receiver's own type, and chunks are held in a list. */
export interface EagerKind extends Kind {
  readonly part: this['same'];
  readonly sequence: this['list'];
}

/** The result types of a receiver that may be mutable or immutable. */
export interface ReadableKind extends EagerKind {
  readonly list: ListIterable<this['element']>;
  readonly set: SetIterable<this['element']>;
  readonly bag: Bag<this['element']>;
  readonly map: MapIterable<this['key'], this['element']>;
  readonly setMultimap: SetMultimap<this['key'], this['element']>;
  readonly primitiveList: PrimitiveList<this['key'] & PrimitiveType, this['element']>;
}

/** The result types of a receiver that is not immutable. */
export interface MutableKind extends EagerKind {
  readonly list: MutableList<this['element']>;
  readonly set: MutableSet<this['element']>;
  readonly bag: MutableBag<this['element']>;
  readonly map: MutableMap<this['key'], this['element']>;
  readonly setMultimap: MutableSetMultimap<this['key'], this['element']>;
  readonly primitiveList: MutablePrimitiveList<this['key'] & PrimitiveType, this['element']>;
}

/** The result types of a receiver that is immutable. */
export interface ImmutableKind extends EagerKind {
  readonly list: ImmutableList<this['element']>;
  readonly set: ImmutableSet<this['element']>;
  readonly bag: ImmutableBag<this['element']>;
  readonly map: ImmutableMap<this['key'], this['element']>;
  readonly setMultimap: ImmutableSetMultimap<this['key'], this['element']>;
  readonly primitiveList: ImmutablePrimitiveList<this['key'] & PrimitiveType, this['element']>;
}
