import type { BagKind, BagOps, ImmutableBagKind, MutableBagKind, MutableBagOps } from '../collections/bag.js';
import type { CopyOps, ImmutableOps, ValueOps } from '../collections/collection.js';
import type { ImmutablePrimitiveSet, MutablePrimitiveSet, PrimitiveSet } from './set.js';
import type { NumericOpsOf, PrimitiveOps, PrimitiveType, PrimitiveValues } from './types.js';

/**
 * A hash bag of the primitive type `P`, whose order is unspecified but the same in every run. This is the read-only
 * interface of any such bag.
 */
export type PrimitiveBag<P extends PrimitiveType, T = PrimitiveValues[P]> = PrimitiveBagOps<P, T> & NumericOpsOf<P>;

/** A primitive bag that is changed in place. */
export type MutablePrimitiveBag<P extends PrimitiveType, T = PrimitiveValues[P]> = MutablePrimitiveBagOps<P, T> &
  NumericOpsOf<P>;

/**
 * A primitive bag that never changes. It shares no structure with other versions, so `newWith…` and `withMutations`
 * copy it: O(d).
 */
export type ImmutablePrimitiveBag<P extends PrimitiveType, T = PrimitiveValues[P]> = ImmutablePrimitiveBagOps<P, T> &
  NumericOpsOf<P>;

/** What a {@link PrimitiveBag} has for every element type, numeric or not. */
export interface PrimitiveBagOps<out P extends PrimitiveType, out T>
  extends BagOps<T, PrimitiveBagKind<P>>, PrimitiveOps<P>, ValueOps<ImmutablePrimitiveBag<P, T>> {}

/** What a {@link MutablePrimitiveBag} has for every element type, numeric or not. */
export interface MutablePrimitiveBagOps<out P extends PrimitiveType, out T>
  extends
    BagOps<T, MutablePrimitiveBagKind<P>>,
    PrimitiveOps<P>,
    ValueOps<ImmutablePrimitiveBag<P, T>>,
    MutableBagOps<T>,
    CopyOps<MutablePrimitiveBag<P, T>> {}

/** What an {@link ImmutablePrimitiveBag} has for every element type, numeric or not. */
export interface ImmutablePrimitiveBagOps<out P extends PrimitiveType, out T>
  extends
    BagOps<T, ImmutablePrimitiveBagKind<P>>,
    PrimitiveOps<P>,
    ValueOps<ImmutablePrimitiveBag<P, T>>,
    ImmutableOps<T, ImmutablePrimitiveBag<P, T>, MutablePrimitiveBag<P, T>> {}

/** The result types of a {@link PrimitiveBag}. */
export interface PrimitiveBagKind<P extends PrimitiveType> extends BagKind {
  readonly same: PrimitiveBag<P, this['element']>;
  readonly unique: PrimitiveSet<P, this['element']>;
}

/** The result types of a {@link MutablePrimitiveBag}. */
export interface MutablePrimitiveBagKind<P extends PrimitiveType> extends MutableBagKind {
  readonly same: MutablePrimitiveBag<P, this['element']>;
  readonly unique: MutablePrimitiveSet<P, this['element']>;
}

/** The result types of an {@link ImmutablePrimitiveBag}. */
export interface ImmutablePrimitiveBagKind<P extends PrimitiveType> extends ImmutableBagKind {
  readonly same: ImmutablePrimitiveBag<P, this['element']>;
  readonly unique: ImmutablePrimitiveSet<P, this['element']>;
}
