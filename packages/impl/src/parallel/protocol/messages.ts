// The messages between a job and its workers.
import type { PrimitiveType } from '@rich-collections/api';
import type { Cells } from '../../storage/typed/element-types.js';
import type { EndingName } from './reducers.js';
import type { Parcel } from '../encoding/format.js';

/** The stages that a worker runs, which are the lazy iterable's methods of the same names. */
export type StageName =
  | 'select'
  | 'selectWith'
  | 'reject'
  | 'rejectWith'
  | 'collect'
  | 'collectWith'
  | 'collectIf'
  | 'flatCollect'
  | 'flatCollectWith';

/** What is done to every batch of a job. */
export interface Plan {
  readonly stages: readonly { readonly name: StageName; readonly arity: number }[];
  readonly ending: EndingName;
  /** The arguments of each stage in turn, and then those of the ending. */
  readonly args: Parcel;
}

/** A slice of an Interval. */
export interface Bounds {
  readonly first: number;
  readonly last: number;
  readonly step: number;
}

/** A slice of a primitive list. */
export interface Buffered {
  readonly elementType: PrimitiveType;
  readonly cells: Cells;
}

export interface Task {
  readonly planId: string;
  /** A large plan is left out once the workers are likely to have it. */
  readonly plan: Plan | undefined;
  readonly batch: Parcel | Bounds | Buffered;
}

export interface Outcome {
  /** What the ending gave, up to the failure if there was one. */
  readonly output: Parcel;
  /** Holds the one value that was thrown. */
  readonly failure?: Parcel;
}

export type Reply = Outcome | 'planUnknown';
