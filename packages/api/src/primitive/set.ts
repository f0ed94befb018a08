import type { CopyOps, MutableOps, ValueOps } from '../collections/collection.js';
import type {
  HashedSetOps,
  ImmutableSetKind,
  ImmutableSetOps,
  MutableSetKind,
  SetKind,
  SetOps,
} from '../collections/set.js';
import type { NumericOpsOf, PrimitiveOps, PrimitiveType, PrimitiveValues } from './types.js';

/**
 * A hash set of the primitive type `P`, whose order is unspecified but the same in every run. This is the read-only
 * interface of any such set.
 */
export type PrimitiveSet<P extends PrimitiveType, T = PrimitiveValues[P]> = PrimitiveSetOps<P, T> & NumericOpsOf<P>;

/** A primitive set that is changed in place. */
export type MutablePrimitiveSet<P extends PrimitiveType, T = PrimitiveValues[P]> = MutablePrimitiveSetOps<P, T> &
  NumericOpsOf<P>;

/**
 * A primitive set that never changes. It shares no structure with other versions, so `newWith…` and `withMutations`
 * copy it: O(n).
 */
export type ImmutablePrimitiveSet<P extends PrimitiveType, T = PrimitiveValues[P]> = ImmutablePrimitiveSetOps<P, T> &
  NumericOpsOf<P>;

/** What a {@link PrimitiveSet} has for every element type, numeric or not. */
export interface PrimitiveSetOps<out P extends PrimitiveType, out T>
  extends SetOps<T, PrimitiveSetKind<P>>, HashedSetOps<T>, PrimitiveOps<P>, ValueOps<ImmutablePrimitiveSet<P, T>> {}

/** What a {@link MutablePrimitiveSet} has for every element type, numeric or not. */
export interface MutablePrimitiveSetOps<out P extends PrimitiveType, out T>
  extends
    SetOps<T, MutablePrimitiveSetKind<P>>,
    HashedSetOps<T>,
    PrimitiveOps<P>,
    ValueOps<ImmutablePrimitiveSet<P, T>>,
    MutableOps<T>,
    CopyOps<MutablePrimitiveSet<P, T>> {}

/** What an {@link ImmutablePrimitiveSet} has for every element type, numeric or not. */
export interface ImmutablePrimitiveSetOps<out P extends PrimitiveType, out T>
  extends
    SetOps<T, ImmutablePrimitiveSetKind<P>>,
    HashedSetOps<T>,
    PrimitiveOps<P>,
    ValueOps<ImmutablePrimitiveSet<P, T>>,
    ImmutableSetOps<T, ImmutablePrimitiveSet<P, T>, MutablePrimitiveSet<P, T>> {}

/** The result types of a {@link PrimitiveSet}. */
export interface PrimitiveSetKind<P extends PrimitiveType> extends SetKind {
  readonly same: PrimitiveSet<P, this['element']>;
}

/** The result types of a {@link MutablePrimitiveSet}. */
export interface MutablePrimitiveSetKind<P extends PrimitiveType> extends MutableSetKind {
  readonly same: MutablePrimitiveSet<P, this['element']>;
}

/** The result types of an {@link ImmutablePrimitiveSet}. */
export interface ImmutablePrimitiveSetKind<P extends PrimitiveType> extends ImmutableSetKind {
  readonly same: ImmutablePrimitiveSet<P, this['element']>;
}
