import type { MutableDequeKind } from '@rich-collections/api';
import { listFactory, type ListFactory } from '../../core/factories/list-factory.js';
import { ArrayDeque } from './array-deque.js';

/** What {@link Deques} offers. An immutable list serves as an immutable deque. */
export interface DequeFactories {
  /** Deques that are changed in place. */
  readonly mutable: ListFactory<MutableDequeKind>;
}

/**
 * Makes double-ended queues.
 *
 * @example
 * const waiting = Deques.mutable.with('Ada', 'Bob');
 * waiting.addLast('Cy');
 * waiting.pollFirst(); // 'Ada'
 */
export const Deques: DequeFactories = {
  mutable: listFactory<MutableDequeKind>((elements) => new ArrayDeque(elements)),
};
