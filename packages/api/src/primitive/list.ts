import type { CopyOps, ValueOps } from '../collections/collection.js';
import type {
  ImmutableListKind,
  ImmutableListOps,
  ListKind,
  ListOps,
  MutableListKind,
  MutableListOps,
} from '../collections/list.js';
import type { NumericListOpsOf, PrimitiveOps, PrimitiveType, PrimitiveValues } from './types.js';

/** A list of the primitive type `P`, on a typed array. This is the read-only interface of any such list. */
export type PrimitiveList<P extends PrimitiveType, T = PrimitiveValues[P]> = PrimitiveListOps<P, T> &
  NumericListOpsOf<P>;

/** A primitive list that is changed in place. */
export type MutablePrimitiveList<P extends PrimitiveType, T = PrimitiveValues[P]> = MutablePrimitiveListOps<P, T> &
  NumericListOpsOf<P>;

/**
 * A primitive list that never changes. It is one compact array, so `newWith…`, `withMutations`, `take`, `drop` and
 * `subList` copy it: O(n).
 */
export type ImmutablePrimitiveList<P extends PrimitiveType, T = PrimitiveValues[P]> = ImmutablePrimitiveListOps<P, T> &
  NumericListOpsOf<P>;

/** What a {@link PrimitiveList} has for every element type, numeric or not. */
export interface PrimitiveListOps<out P extends PrimitiveType, out T>
  extends ListOps<T, PrimitiveListKind<P>>, PrimitiveOps<P>, ValueOps<ImmutablePrimitiveList<P, T>> {}

/** What a {@link MutablePrimitiveList} has for every element type, numeric or not. */
export interface MutablePrimitiveListOps<out P extends PrimitiveType, out T>
  extends
    ListOps<T, MutablePrimitiveListKind<P>>,
    PrimitiveOps<P>,
    ValueOps<ImmutablePrimitiveList<P, T>>,
    MutableListOps<T>,
    CopyOps<MutablePrimitiveList<P, T>> {}

/** What an {@link ImmutablePrimitiveList} has for every element type, numeric or not. */
export interface ImmutablePrimitiveListOps<out P extends PrimitiveType, out T>
  extends
    ListOps<T, ImmutablePrimitiveListKind<P>>,
    PrimitiveOps<P>,
    ValueOps<ImmutablePrimitiveList<P, T>>,
    ImmutableListOps<T, ImmutablePrimitiveList<P, T>, MutablePrimitiveList<P, T>> {}

/** The result types of a {@link PrimitiveList}. */
export interface PrimitiveListKind<P extends PrimitiveType> extends ListKind {
  readonly same: PrimitiveList<P, this['element']>;
}

/** The result types of a {@link MutablePrimitiveList}. */
export interface MutablePrimitiveListKind<P extends PrimitiveType> extends MutableListKind {
  readonly same: MutablePrimitiveList<P, this['element']>;
}

/** The result types of an {@link ImmutablePrimitiveList}. */
export interface ImmutablePrimitiveListKind<P extends PrimitiveType> extends ImmutableListKind {
  readonly same: ImmutablePrimitiveList<P, this['element']>;
}
