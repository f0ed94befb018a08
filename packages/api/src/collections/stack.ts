import type { ImmutableKind, Kind, MutableKind, ReadableKind, Result } from '../iterable/kinds.js';
import type { OrderedOps } from '../iterable/ordered-iterable.js';
import type { ElementOf, Owner, ResultOf } from '../iterable/receivers.js';
import type { Pair } from '../values/tuples.js';
import type { CopyOps, ValueOps } from './collection.js';
import type { MutableList } from './list.js';
import type { ImmutableListMultimap, ListMultimap, MutableListMultimap } from './multimap.js';

/** Reading a stack. */
export interface StackOps<T, K extends Kind> extends OrderedOps<T, K> {
  readonly kind: 'stack';
  /**
   * The top element. O(1).
   * @throws EmptyStackError if there is none.
   */
  peek(): T;
  /**
   * The top `count` elements, top first. O(count).
   * @throws EmptyStackError if the stack is empty and `count` is positive.
   * @throws IllegalArgumentError if `count` is not an integer from 0 to the size.
   */
  peek<Own = Owner<this>>(count: number): Result<K & Own, 'list', T>;
  /** The same, on a union of collections. */
  peek<C>(this: C, count: number): ResultOf<C, 'list', ElementOf<C>>;
  /**
   * The element `depth` places below the top. O(1); O(depth) if immutable.
   * @throws EmptyStackError if the stack is empty.
   * @throws IllegalArgumentError if `depth` is not an integer from 0 to size - 1.
   */
  peekAt(depth: number): T;
  /** The top element, or undefined if empty. O(1). */
  top(): T | undefined;
}

/** Changing a stack in place. */
export interface MutableStackOps<T> {
  /** Puts `element` on top. O(1). */
  push(element: T): void;
  /**
   * Removes the top element, and gives it. O(1).
   * @throws EmptyStackError if there is none.
   */
  pop(): T;
  /**
   * Removes the top `count` elements, and gives them, top first. It throws the same errors as `peek(count)`. O(count).
   */
  pop(count: number): MutableList<T>;
  /** Removes every element. */
  clear(): void;
}

/** Deriving a changed stack of type `Self`. */
export interface ImmutableStackOps<T, Self> {
  /** This stack with `element` on top. O(1). */
  push(element: T): Self;
  /**
   * This stack without its top element, or its top `count` elements. The result is the same instance that those
   * elements were pushed onto. O(count).
   * @throws EmptyStackError if the stack is empty, unless `count` is 0.
   * @throws IllegalArgumentError if `count` is not an integer from 0 to the size.
   */
  pop(count?: number): Self;
  /**
   * The top element and the stack below it. O(1).
   * @throws EmptyStackError if the stack is empty.
   * @example const [latest, earlier] = history.peekAndPop();
   */
  peekAndPop(): Pair<T, Self>;
}

/** Elements in last-in, first-out order, which iterate from the top. This is the read-only interface of any stack. */
export interface StackIterable<out T> extends StackOps<T, StackKind>, ValueOps<ImmutableStack<T>> {}

/** A stack that is changed in place. */
export interface MutableStack<out T>
  extends StackOps<T, MutableStackKind>, ValueOps<ImmutableStack<T>>, MutableStackOps<T>, CopyOps<MutableStack<T>> {}

/** A stack that never changes. `push` and `pop` give stacks that share its structure. */
export interface ImmutableStack<out T>
  extends StackOps<T, ImmutableStackKind>, ValueOps<ImmutableStack<T>>, ImmutableStackOps<T, ImmutableStack<T>> {}

/** The result types of a {@link StackIterable}. */
export interface StackKind extends ReadableKind {
  readonly same: StackIterable<this['element']>;
  readonly mapped: StackIterable<this['element']>;
  readonly grouped: ListMultimap<this['key'], this['element']>;
  readonly unique: this['same'];
  readonly regrouped: this['grouped'];
}

/** The result types of a {@link MutableStack}. */
export interface MutableStackKind extends MutableKind {
  readonly same: MutableStack<this['element']>;
  readonly mapped: MutableStack<this['element']>;
  readonly grouped: MutableListMultimap<this['key'], this['element']>;
  readonly unique: this['same'];
  readonly regrouped: this['grouped'];
}

/** The result types of an {@link ImmutableStack}. */
export interface ImmutableStackKind extends ImmutableKind {
  readonly same: ImmutableStack<this['element']>;
  readonly mapped: ImmutableStack<this['element']>;
  readonly grouped: ImmutableListMultimap<this['key'], this['element']>;
  readonly unique: this['same'];
  readonly regrouped: this['grouped'];
}
