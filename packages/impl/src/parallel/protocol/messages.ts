// The messages between a job and its workers.
import type { PrimitiveType } from '@rich-collections/api';
import type { Cells } from '../../storage/typed/element-types.js';
import type { Encoded } from '../encoding/format.js';
import type { ReducerName } from './reducers.js';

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

/** What a worker does to every batch of a job. */
export interface Plan {
  readonly stages: readonly { readonly name: StageName; readonly arity: number }[];
  readonly reducer: ReducerName;
  /** The arguments of each stage in turn, and then those of the reducer. */
  readonly args: Encoded;
}

/** A slice of an Interval. */
export interface IntervalSlice {
  readonly first: number;
  readonly last: number;
  readonly step: number;
}

/** A slice of a primitive list. */
export interface PrimitiveSlice {
  readonly elementType: PrimitiveType;
  readonly cells: Cells;
}

/** The message to a worker. */
export interface Task {
  readonly planId: string;
  /** A large plan is left out once the workers are likely to have it. */
  readonly plan: Plan | undefined;
  readonly batch: Encoded | IntervalSlice | PrimitiveSlice;
}

/** What came of one batch. */
export interface Outcome {
  /** What the reducer gave, up to the failure if there was one. */
  readonly output: Encoded;
  /** Holds the one value that was thrown. */
  readonly failure?: Encoded;
}

/** The message from a worker. `planUnknown` asks for the task again, with its plan. */
export type Reply = Outcome | 'planUnknown';
