import type { CopyOps, ValueOps } from '../collections/collection.js';
import type {
  ImmutableStackKind,
  ImmutableStackOps,
  MutableStackKind,
  MutableStackOps,
  StackKind,
  StackOps,
} from '../collections/stack.js';
import type { NumericOpsOf, PrimitiveOps, PrimitiveType, PrimitiveValues } from './types.js';

/** A stack of the primitive type `P`, on a typed array. This is the read-only interface of any such stack. */
export type PrimitiveStack<P extends PrimitiveType, T = PrimitiveValues[P]> = PrimitiveStackOps<P, T> & NumericOpsOf<P>;

/** A primitive stack that is changed in place. */
export type MutablePrimitiveStack<P extends PrimitiveType, T = PrimitiveValues[P]> = MutablePrimitiveStackOps<P, T> &
  NumericOpsOf<P>;

/**
 * A primitive stack that never changes. It is one compact array, so `push` copies it: O(n). `peekAt` is O(1), and
 * `pop` gives a new stack in amortised O(1).
 */
export type ImmutablePrimitiveStack<P extends PrimitiveType, T = PrimitiveValues[P]> = ImmutablePrimitiveStackOps<
  P,
  T
> &
  NumericOpsOf<P>;

/** What a {@link PrimitiveStack} has for every element type, numeric or not. */
export interface PrimitiveStackOps<out P extends PrimitiveType, out T>
  extends StackOps<T, PrimitiveStackKind<P>>, PrimitiveOps<P>, ValueOps<ImmutablePrimitiveStack<P, T>> {}

/** What a {@link MutablePrimitiveStack} has for every element type, numeric or not. */
export interface MutablePrimitiveStackOps<out P extends PrimitiveType, out T>
  extends
    StackOps<T, MutablePrimitiveStackKind<P>>,
    PrimitiveOps<P>,
    ValueOps<ImmutablePrimitiveStack<P, T>>,
    MutableStackOps<T>,
    CopyOps<MutablePrimitiveStack<P, T>> {}

/** What an {@link ImmutablePrimitiveStack} has for every element type, numeric or not. */
export interface ImmutablePrimitiveStackOps<out P extends PrimitiveType, out T>
  extends
    StackOps<T, ImmutablePrimitiveStackKind<P>>,
    PrimitiveOps<P>,
    ValueOps<ImmutablePrimitiveStack<P, T>>,
    ImmutableStackOps<T, ImmutablePrimitiveStack<P, T>> {}

/** The result types of a {@link PrimitiveStack}. */
export interface PrimitiveStackKind<P extends PrimitiveType> extends StackKind {
  readonly same: PrimitiveStack<P, this['element']>;
}

/** The result types of a {@link MutablePrimitiveStack}. */
export interface MutablePrimitiveStackKind<P extends PrimitiveType> extends MutableStackKind {
  readonly same: MutablePrimitiveStack<P, this['element']>;
}

/** The result types of an {@link ImmutablePrimitiveStack}. */
export interface ImmutablePrimitiveStackKind<P extends PrimitiveType> extends ImmutableStackKind {
  readonly same: ImmutablePrimitiveStack<P, this['element']>;
}
