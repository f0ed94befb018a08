import type {
  Bag,
  KindName,
  LazyIterable,
  ListIterable,
  MapIterable,
  Multimap,
  MutableDeque,
  MutablePriorityQueue,
  SetIterable,
  StackIterable,
} from '@rich-collections/api';
import { KINDS } from '../values/kinds.js';
import { bagChanges, bagReading } from './clauses/bag.js';
import { forcePuts, inverseWrites, inversion } from './clauses/bi-map.js';
import { collectionChanges, drafts } from './clauses/collection.js';
import { conversions } from './clauses/conversions.js';
import { checkFaults } from './clauses/faults.js';
import { groupings } from './clauses/groupings.js';
import { lazy } from './clauses/lazy.js';
import { listChanges, listReading, shuffling, staleSubLists } from './clauses/list.js';
import { mapChanges } from './clauses/map-changes.js';
import { mapOrder } from './clauses/map-order.js';
import { mapReading } from './clauses/map.js';
import { multimapChanges, multimapReading } from './clauses/multimap.js';
import { ordered, reversible } from './clauses/ordered.js';
import { primitiveCollects } from './clauses/primitive-collects.js';
import { checkPromises } from './clauses/promises.js';
import { iteration, queries } from './clauses/queries.js';
import { dequeChanges, polling } from './clauses/queue.js';
import { reductions } from './clauses/reductions.js';
import { setReading } from './clauses/set.js';
import { sortedConversions } from './clauses/sorted-conversions.js';
import { liveRanges, navigation, ranges, rangeWrites } from './clauses/sorted.js';
import { stackChanges, stackReading } from './clauses/stack.js';
import { statistics } from './clauses/statistics.js';
import { transformations } from './clauses/transformations.js';
import { copies, equality, snapshots } from './clauses/value.js';
import { hasDrafts, type Clause, type Plan } from './engine/plan.js';
import { isMapShape, isPriorityQueue, isReversible, isSorted } from './engine/shape.js';
import { checkField, iterablePlan, mapPlan, multimapPlan } from './plans.js';
import type {
  CollectionSubject,
  HashedSubject,
  IterableSubject,
  MapSubject,
  MultimapSubject,
  PriorityQueueSubject,
  Subject,
} from './subjects.js';
import { viewsFollowChanges, viewsOf } from './views.js';

/** The `describe` and `it` of Jest, Vitest, node:test, Mocha or any runner like them. */
export interface TestRunner {
  readonly describe: (title: string, body: () => void) => unknown;
  readonly it: (title: string, body: () => void) => unknown;
}

/**
 * A suite for each kind of collection. Each registers tests of every interface that the subject's features imply, and
 * of the views that it hands out. A test that fails throws `ContractError`; a subject that is declared wrongly, as with
 * repeated samples, is refused at once with `IllegalArgumentError`.
 */
export interface ContractSuites {
  /** Checks a list. */
  list<T, C extends ListIterable<T>>(subject: CollectionSubject<T, C>): void;
  /** Checks a deque: a list that also changes at both ends. */
  deque<T, C extends MutableDeque<T>>(subject: CollectionSubject<T, C>): void;
  /** Checks a priority queue: a list that keeps itself in order, and does not change by index. */
  priorityQueue<T, C extends MutablePriorityQueue<T>>(subject: PriorityQueueSubject<T, C>): void;
  /** Checks a set. */
  set<T, C extends SetIterable<T>>(subject: HashedSubject<T, C>): void;
  /** Checks a bag. */
  bag<T, C extends Bag<T>>(subject: HashedSubject<T, C>): void;
  /** Checks a stack. */
  stack<T, C extends StackIterable<T>>(subject: CollectionSubject<T, C>): void;
  /** Checks a lazy iterable, which must allow any number of traversals. */
  lazy<T, C extends LazyIterable<T>>(subject: IterableSubject<T, C>): void;
  /** Checks a map. */
  map<K, V, C extends MapIterable<K, V>>(subject: MapSubject<K, V, C>): void;
  /** Checks a multimap. */
  multimap<K, V, C extends Multimap<K, V>>(subject: MultimapSubject<K, V, C>): void;
}

type Options = Pick<Subject<unknown, unknown>, 'name' | 'numeric' | 'quick' | 'refusesPromises'>;

const RICH_ITERABLE = [
  iteration,
  queries,
  transformations,
  groupings,
  reductions,
  conversions,
  sortedConversions,
  primitiveCollects,
];
const VALUE_SEMANTICS = [equality, copies, snapshots, viewsFollowChanges];

/** For each kind, the clauses about methods that only read. */
const READING: Record<KindName, readonly Clause[]> = {
  list: [...RICH_ITERABLE, ordered, listReading, staleSubLists, ...VALUE_SEMANTICS],
  set: [...RICH_ITERABLE, ordered, setReading, ...VALUE_SEMANTICS],
  bag: [...RICH_ITERABLE, ordered, bagReading, ...VALUE_SEMANTICS],
  stack: [...RICH_ITERABLE, ordered, stackReading, ...VALUE_SEMANTICS],
  map: [...RICH_ITERABLE, mapReading, mapOrder, ...VALUE_SEMANTICS],
  multimap: [iteration, multimapReading, ...VALUE_SEMANTICS],
  lazy: [...RICH_ITERABLE, ordered, lazy],
};

/** For each kind, the clauses about methods that change a collection or give a changed copy. */
const CHANGING: Record<KindName, readonly Clause[]> = {
  list: [collectionChanges, listChanges, shuffling],
  set: [collectionChanges],
  bag: [collectionChanges, bagChanges],
  stack: [stackChanges],
  map: [mapChanges],
  multimap: [multimapChanges],
  lazy: [],
};

function changesOf({ shape, isDeque }: Plan): readonly Clause[] {
  if (isPriorityQueue(shape)) return [collectionChanges, polling];
  return isDeque === true && KINDS[shape.kind].isIndexed ? [...CHANGING.list, dequeChanges] : CHANGING[shape.kind];
}

function clausesOf(plan: Plan): Clause[] {
  const { shape, readOnly, uniqueValues } = plan;
  const { kind, form } = shape;
  const clauses = [...READING[kind]];
  if (isReversible(shape)) clauses.push(reversible);
  const hasRanges = isSorted(shape) && KINDS[kind].hasRanges;
  const isBiMap = isMapShape(shape) && uniqueValues === true;
  if (isSorted(shape.values ?? shape)) clauses.push(navigation);
  if (hasRanges) clauses.push(ranges, liveRanges);
  if (isBiMap) clauses.push(inversion);
  if (readOnly === true) return clauses;
  if (hasRanges && form !== 'immutable') clauses.push(rangeWrites);
  if (isBiMap) clauses.push(inverseWrites, forcePuts);
  if (hasDrafts(plan)) clauses.push(drafts);
  return [...clauses, ...changesOf(plan)];
}

function checkAll(plan: Plan, clauses: readonly Clause[] = clausesOf(plan)): void {
  for (const clause of clauses) clause.check(plan);
}

/** Checks a view in full. The views of that view get only the clauses about changes, to keep the suite short. */
function checkView(plan: Plan): void {
  checkAll(plan);
  if (plan.readOnly === true) return;
  for (const { plan: inner } of viewsOf(plan)) checkAll(inner, changesOf(inner));
}

/** The clauses that vary the examples of all the others. Each covers the views too, unless the suite is a quick one. */
function variationsFor({ quick = false, refusesPromises = false }: Options): Clause[] {
  const varying = (title: string, check: (plan: Plan, clauses: Clause[]) => void): Clause => ({
    title,
    check(plan) {
      const views = quick ? [] : viewsOf(plan).map((view) => view.plan);
      for (const each of [plan, ...views]) check(each, clausesOf(each));
    },
  });
  return [
    ...(quick ? [] : [varying('survives a fault at any call of user code', checkFaults)]),
    ...(refusesPromises ? [varying('refuses promises from callbacks', checkPromises)] : []),
  ];
}

/**
 * The contract suites, bound to a test runner.
 *
 * @example
 * contractSuites({ describe, it }).list({
 *   name: 'FastList',
 *   form: 'mutable',
 *   samples: ['a', 'b', 'c', 'd', 'e'],
 *   create: (elements) => Lists.mutable.withAll(elements),
 * });
 */
export function contractSuites({ describe, it }: TestRunner): ContractSuites {
  checkField(typeof describe === 'function', 'describe', 'a function', describe);
  checkField(typeof it === 'function', 'it', 'a function', it);
  const register = (options: Options, plan: Plan): void => {
    const { name, numeric, quick } = options;
    const clauses = [...clausesOf(plan), ...(numeric === true ? [statistics] : [])];
    const variations = variationsFor(options);
    if (quick === true) return void it(`${name} keeps its contract`, () => checkAll(plan, [...clauses, ...variations]));
    describe(name, () => {
      for (const clause of clauses) it(clause.title, () => clause.check(plan));
      for (const view of viewsOf(plan)) it(`its ${view.title} keeps its own contract`, () => checkView(view.plan));
      for (const clause of variations) it(clause.title, () => clause.check(plan));
    });
  };
  return {
    list: (subject) => register(subject, iterablePlan('list', subject)),
    deque: (subject) => register(subject, { ...iterablePlan('list', subject), isDeque: true }),
    priorityQueue(subject) {
      checkField(typeof subject.order === 'function', 'order', 'a comparator', subject.order);
      register(subject, iterablePlan('list', subject));
    },
    set: (subject) => register(subject, iterablePlan('set', subject)),
    bag: (subject) => register(subject, iterablePlan('bag', subject)),
    stack: (subject) => register(subject, iterablePlan('stack', subject)),
    lazy: (subject) => register(subject, iterablePlan('lazy', subject)),
    map: (subject) => register(subject, mapPlan(subject)),
    multimap: (subject) => register(subject, multimapPlan(subject)),
  } satisfies ContractSuites & Record<KindName, unknown>;
}
