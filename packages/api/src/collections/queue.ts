import type { Kind } from '../iterable/kinds.js';
import type { OwnComparator } from '../iterable/sorted-iterable.js';
import type { CopyOps, MutableOps, ValueOps } from './collection.js';
import type { ImmutableList, ListOps, MutableListKind, MutableListOps } from './list.js';

/** Changing a list at both of its ends. Each method is O(1), amortised. */
export interface DequeOps<T> {
  /**
   * Puts `element` before the first.
   * @example waiting.addFirst(urgent);
   */
  addFirst(element: T): void;
  /**
   * Puts `element` after the last, as `add` does.
   * @example waiting.addLast(newcomer);
   */
  addLast(element: T): void;
  /**
   * Removes the first element, and gives it.
   * @throws NoSuchElementError if there is none.
   * @example while (waiting.notEmpty()) serve(waiting.removeFirst());
   */
  removeFirst(): T;
  /**
   * Removes the last element, and gives it.
   * @throws NoSuchElementError if there is none.
   * @example if (recent.size() > 10) recent.removeLast();
   */
  removeLast(): T;
  /**
   * Removes the first element and gives it, or gives undefined if there is none.
   * @example const next = waiting.pollFirst() ?? idle;
   */
  pollFirst(): T | undefined;
  /**
   * Removes the last element and gives it, or gives undefined if there is none.
   * @example history.pollLast()?.undo();
   */
  pollLast(): T | undefined;
}

/**
 * A double-ended queue: a {@link MutableList} that is as quick to change at its front as at its end. `getFirst` and
 * `getLast` look at an end without changing it.
 *
 * @example const waiting: MutableDeque<string> = Deques.mutable.with('Ada', 'Bob');
 */
export interface MutableDeque<out T>
  extends
    ListOps<T, MutableDequeKind>,
    ValueOps<ImmutableList<T>>,
    MutableListOps<T>,
    DequeOps<T>,
    CopyOps<MutableDeque<T>> {}

/** The result types of a {@link MutableDeque}: `select` gives a deque, and `collect` a list. */
export interface MutableDequeKind extends MutableListKind {
  readonly same: MutableDeque<this['element']>;
}

/** Changing a priority queue in place. If the comparator throws, the queue is as it was. */
export interface PriorityQueueOps<T> extends MutableOps<T> {
  /**
   * The comparator that this was made with; undefined for natural order. O(1).
   * @example PriorityQueues.mutable.withAll(others, tasks.comparator());
   */
  comparator(): OwnComparator<T> | undefined;
  /**
   * Adds `element`, behind any that tie with it, and gives true. O(log n).
   * @throws IllegalArgumentError if it cannot be compared.
   * @example tasks.add({ name: 'pay', due: 3 });
   */
  add(element: T): boolean;
  /**
   * Adds all of `elements` or, if one is refused, none; tells whether there were any. O(m log n); O(m) if m > n.
   * @example tasks.addAll(backlog);
   */
  addAll(elements: Iterable<T>): boolean;
  /**
   * The least element, which `poll` would remove, or undefined if there is none. O(1).
   * @example PriorityQueues.mutable.with(3, 1, 2).peek(); // 1
   */
  peek(): T | undefined;
  /**
   * Removes the least element and gives it, or gives undefined if there is none. O(log n).
   * @example for (let task; (task = tasks.poll()) !== undefined; ) run(task);
   */
  poll(): T | undefined;
  /**
   * Removes the first element that equals `element`, not one that merely ties with it, and tells whether there was one. O(n).
   * @example if (tasks.remove(task)) tasks.add({ ...task, due: 0 });
   */
  remove(element: T): boolean;
}

/**
 * Elements that leave in the order of a comparator, least first. Those that tie are all kept, and leave in the order in
 * which they came.
 *
 * It is also a `ListIterable` in that order, whose results are ordinary lists and whose `subList` is unmodifiable. The
 * first such read after an addition sorts the elements that have been added, in O(m log n) comparisons and O(n) moves.
 * `size`, `peek`, `getFirst`, `contains`, `remove` and `clone` never sort.
 *
 * @example const tasks: MutablePriorityQueue<Task> = PriorityQueues.mutable.empty((a, b) => a.due - b.due);
 */
export interface MutablePriorityQueue<out T>
  extends
    ListOps<T, MutableListKind>,
    ValueOps<ImmutableList<T>>,
    PriorityQueueOps<T>,
    CopyOps<MutablePriorityQueue<T>> {}

/** What a factory of {@link MutablePriorityQueue}s gives. The results of their own operations are lists. */
export interface PriorityQueueFactoryKind extends Kind {
  readonly same: MutablePriorityQueue<this['element']>;
}
