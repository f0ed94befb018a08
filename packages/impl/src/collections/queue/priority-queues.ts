import type { PriorityQueueFactoryKind } from '@rich-collections/api';
import { sortedCollectionFactory, type SortedCollectionFactory } from '../../core/factories/sorted-factory.js';
import { HeapPriorityQueue } from './heap-priority-queue.js';

/** What {@link PriorityQueues} offers. */
export interface PriorityQueueFactories {
  /** Priority queues that are changed in place. Any input loads in O(n). */
  readonly mutable: SortedCollectionFactory<PriorityQueueFactoryKind>;
}

/**
 * Makes priority queues, from which the least element leaves first.
 *
 * @example
 * const tasks = PriorityQueues.mutable.empty(Comparators.byFunction((task: Task) => task.due));
 * tasks.addAll(backlog);
 * tasks.poll(); // the task that is due first
 */
export const PriorityQueues: PriorityQueueFactories = {
  mutable: sortedCollectionFactory<PriorityQueueFactoryKind>(
    (elements, comparator) => new HeapPriorityQueue(elements, comparator),
  ),
};
