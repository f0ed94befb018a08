import { KINDS } from '../../values/kinds.js';
import type { Probe } from './probe.js';
import type { Contents, Shape } from './shape.js';

/** What a mutator needs leave to do. */
export type Change = 'add' | 'remove' | 'replace';

/** A new collection to check. */
export interface Specimen {
  readonly probe: Probe;
  readonly contents: Contents;
  /** Changes the structure of the collection, or of what it is a view of. */
  readonly disturb?: () => void;
}

/** Lends a new specimen for the length of a call, which is as long as a `withMutations` draft lives. */
export type Fixture = (use: (specimen: Specimen) => void) => void;

/** A subject or one of its views, as the clauses see it. */
export interface Plan {
  readonly shape: Shape;
  /** Elements, or the values of a map or multimap. */
  readonly samples: Contents;
  readonly refused?: Contents;
  readonly keys?: Contents;
  readonly refusedKeys?: Contents;
  readonly uniqueValues?: boolean;
  readonly readOnly?: boolean;
  /** Whether it is a map's key set, which can shrink but not grow. */
  readonly removeOnly?: boolean;
  /** Whether each reading method is also tried with bad arguments, other iterables and callbacks that throw. */
  readonly isThorough: boolean;
  /** From the emptiest to the fullest. */
  readonly fixtures: readonly Fixture[];
  /** Another collection of the subject's own sort with those contents, if it can hold them. */
  readonly peer?: (contents: Contents) => unknown;
}

/** A part of a contract, which runs as one test. */
export interface Clause {
  readonly title: string;
  check(plan: Plan): void;
}

/** Whether the collection has `withMutations`. */
export function hasDrafts({ shape, readOnly }: Plan): boolean {
  return shape.form === 'immutable' && readOnly !== true && KINDS[shape.kind].hasDrafts;
}

export function allows({ shape, removeOnly }: Plan, change: Change): boolean {
  if (shape.form === 'fixedSize') return change === 'replace';
  return shape.form === 'mutable' && !(removeOnly === true && change === 'add');
}
