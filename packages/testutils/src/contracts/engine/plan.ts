import { KINDS } from '../../values/kinds.js';
import type { Example } from './example.js';
import type { Model } from './model.js';
import type { Contents, Shape } from './shape.js';
import type { TracedValue } from './traced-value.js';

/** The type of change that a mutator makes. A collection's form decides which types it allows. */
export type Change = 'add' | 'remove' | 'replace';

/** A new collection to check. */
export interface Instance {
  readonly receiver: TracedValue;
  readonly contents: Contents;
  /** Changes the structure of the collection, or of what it is a view of. */
  readonly disturb?: () => void;
}

/** Calls `use` with a new instance. It takes a callback because a `withMutations` draft is valid only during one. */
export type Fixture = (use: (instance: Instance) => void) => void;

/** All that the clauses need to know in order to check a subject or one of its views. */
export interface Plan {
  readonly shape: Shape;
  /** Elements, or the values of a map or multimap. */
  readonly samples: Contents;
  readonly refused?: Contents;
  readonly keys?: Contents;
  readonly refusedKeys?: Contents;
  readonly uniqueValues?: boolean;
  readonly readOnly?: boolean;
  /** Whether it has `DequeOps`, as those of its views that are lists then have too. */
  readonly isDeque?: boolean;
  /** Whether it is a map's key set, which can shrink but not grow. */
  readonly removeOnly?: boolean;
  /** Whether each reading method is also tried with bad arguments, other iterables and callbacks that throw. */
  readonly isThorough: boolean;
  /** From the emptiest to the fullest. */
  readonly fixtures: readonly Fixture[];
  /**
   * Creates another collection of the subject's type with those contents, or gives `undefined` if it cannot hold them.
   */
  readonly peer?: (contents: Contents) => unknown;
}

/** A part of a contract, which runs as one test. */
export interface Clause {
  readonly title: string;
  check(plan: Plan): void;
  /** The examples that it tries, if it is made of examples. Other clauses vary them. */
  readonly examplesFor?: (model: Model) => readonly Example[];
}

/** Whether the collection has `withMutations`. */
export function hasDrafts({ shape, readOnly }: Plan): boolean {
  return shape.form === 'immutable' && readOnly !== true && KINDS[shape.kind].hasDrafts;
}

export function allows({ shape, removeOnly }: Plan, change: Change): boolean {
  if (shape.form === 'fixedSize') return change === 'replace';
  return shape.form === 'mutable' && !(removeOnly === true && change === 'add');
}
