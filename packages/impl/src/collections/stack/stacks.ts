import type { ImmutableStackKind, MutableStackKind } from '@rich-collections/api';
import { stackFactory, type StackFactory } from '../../core/factories/stack-factory.js';
import { arrayOf } from '../../support/bulk-arguments.js';
import { ArrayStack } from './array-stack.js';
import { PersistentStack } from './persistent-stack.js';

/** What {@link Stacks} offers. */
export interface StackFactories {
  /** Stacks that are changed in place. */
  readonly mutable: StackFactory<MutableStackKind>;
  /** Stacks that never change, and share structure with those derived from them. */
  readonly immutable: StackFactory<ImmutableStackKind>;
}

/**
 * Makes stacks. The elements are pushed in order, so the last ends up on top.
 *
 * @example
 * Stacks.immutable.with('first', 'second').pop().peek(); // 'first'
 */
export const Stacks: StackFactories = {
  mutable: stackFactory((elements) => new ArrayStack(elements)),
  immutable: stackFactory((elements) => PersistentStack.of(arrayOf(elements))),
};
