import type * as api from '@rich-collections/api';
import {
  ArrayDeque,
  Comparators,
  Deques,
  HeapPriorityQueue,
  IntLists,
  Lists,
  PriorityQueues,
} from '@rich-collections/impl';
import { exactly } from './exactly.js';

interface Task {
  readonly name: string;
  readonly due: number;
}
declare const backlog: Task[];
const isNumber = (each: unknown): each is number => typeof each === 'number';

const deque = Deques.mutable.with<number | string>(1, 'a');
exactly<api.MutableDeque<Task>>()(Deques.mutable.withAll(backlog));
exactly<api.MutableDeque<number>>()(Deques.mutable.withNValues(3, Math.random));
exactly<api.MutableDeque<number>>()(deque.select(isNumber));
exactly<api.MutableDeque<number | string>>()(deque.with(2).subList(0, 1).toReversed().clone().asUnmodifiable());
exactly<api.MutableList<string>>()(deque.collect(String));
exactly<api.ImmutableList<number | string>>()(deque.toImmutable());
exactly<number | string>()(deque.removeFirst());
exactly<number | string | undefined>()(deque.pollLast());
exactly<api.MutableDeque<Task>>()(Lists.mutable.withAll(backlog).into(Deques.mutable.empty<Task>()));
exactly<ArrayDeque<Task>>()(new ArrayDeque(backlog));
// @ts-expect-error It holds no booleans.
deque.addFirst(true);
// @ts-expect-error An immutable list serves as the immutable deque.
void Deques.immutable;

const tasks = PriorityQueues.mutable.withAll(
  backlog,
  Comparators.byFunction((task) => task.due),
);
exactly<api.MutablePriorityQueue<Task>>()(tasks);
exactly<api.MutablePriorityQueue<number>>()(PriorityQueues.mutable.with(2, 1));
exactly<api.MutablePriorityQueue<Task>>()(PriorityQueues.mutable.empty((a: Task, b: Task) => a.due - b.due));
exactly<api.MutablePriorityQueue<Task>>()(tasks.withAll(backlog).clone().newEmpty().asUnmodifiable());
exactly<api.MutableList<Task>>()(tasks.select((task) => task.due > 0));
exactly<api.MutableList<string>>()(tasks.collect((task) => task.name));
exactly<api.ImmutableList<Task>>()(tasks.toImmutable());
exactly<Task | undefined>()(tasks.poll());
exactly<api.MutablePriorityQueue<Task>>()(PriorityQueues.mutable.withAll(backlog, tasks.comparator()));
exactly<HeapPriorityQueue<Task>>()(new HeapPriorityQueue(backlog, (a, b) => a.due - b.due));
// @ts-expect-error The comparator decides the places.
tasks.addAtIndex(0, backlog[0]);
// @ts-expect-error The comparator is for other elements.
PriorityQueues.mutable.withAll(backlog, (a: number, b: number) => a - b);
// @ts-expect-error A comparator gives a number.
PriorityQueues.mutable.empty<number>((a, b) => a < b);

exactly<api.ImmutableList<number>>()(Lists.immutable.with(1).newWithFirst(0).newWithoutFirst().newWithoutLast());
exactly<api.ImmutableIntList>()(IntLists.immutable.with(1).newWithFirst(0).newWithoutFirst().newWithoutLast());
