import type {
  BooleanFunction,
  Class,
  ElementOf,
  Function1,
  Function2,
  Kind,
  KindTag,
  Mapped,
  Owner,
  Pair,
  Partition,
  Predicate2Like,
  PredicateLike,
  Receiver,
  Result,
  ResultOf,
  Same,
  Target,
  TransformationOps,
  Truthy,
  TypeGuard,
} from '@rich-collections/api';
import { addWhere, ArrayBuilder, newArray } from '../support/arrays.js';
import { OwnedArray } from '../support/bulk-arguments.js';
import { withParameter } from '../support/callbacks.js';
import { checkClass, checkFunction, checkLimit, checkPositiveInteger, checkTarget } from '../support/checks.js';
import { factsOf, KINDS } from '../support/kinds.js';
import { checkFits } from '../support/limits.js';
import { asResult } from '../support/results.js';
import type { Loop } from '../support/segments.js';
import { runLoopOn, type Source } from '../support/traversal.js';
import { PartitionResult } from '../values/partition.js';
import { pair } from '../values/tuple.js';
import { AbstractConversions } from './abstract-conversions.js';
import { rankEach, Ranking } from './loops/ranking.js';
import { collectingWithIndex, slicing, Steps, type Stage } from './loops/stages.js';
import {
  addEach,
  addFlattened,
  addPassed,
  addResultsWhere,
  addToHalves,
  addWhereWithIndex,
  fillWithIndexedResults,
  fillWithResults,
} from './loops/transforming.js';
import { make } from './makers.js';
import { zipped } from './sources.js';
import { addAllTo } from './targets.js';

function gather<T>(source: Source<T>): T[] {
  const elements = new ArrayBuilder<T>();
  runLoopOn(source, addEach, elements, undefined, undefined);
  return elements.finish();
}

/** Adds the results of a bag's operation, which are a collection, to `target`. */
function addCounts<V>(target: Target<V>, results: unknown): unknown {
  return addAllTo(target, asResult<Iterable<V>>(results));
}

/**
 * The layer of {@link AbstractRichIterable} that filters and transforms. Its hooks come at two levels: a family says
 * what to make of an array of results (`sameOf`, `mappedOf`), and a lazy iterable or a bag changes how the results are
 * found (`selected`, `collected`, `sameThrough`, …).
 */
export abstract class AbstractTransformations<T, K extends Kind>
  extends AbstractConversions<T>
  implements TransformationOps<T, K>
{
  declare readonly 'rich-collections.results'?: KindTag<K>;

  /** Whether results are immutable. */
  protected get isImmutable(): boolean {
    return false;
  }

  /** A list in the form of this collection's results, which takes over `elements`. */
  protected listOf<V>(elements: V[]): unknown {
    return this.isImmutable ? make.immutableList(elements) : make.list(elements);
  }

  /** An eager collection like this one, which takes over `elements`: some of this one's, in its order. */
  protected sameOf(elements: T[]): unknown {
    return this.listOf(elements);
  }

  /** The eager collection that transforming this one gives, which takes over `elements`. */
  protected mappedOf<V>(elements: V[]): unknown {
    return this.listOf(elements);
  }

  /** The elements that `stage` lets through. */
  protected sameThrough(stage: Stage<T, T>): unknown {
    return this.keeping(this.run(stage));
  }

  /** The results of `stage`, in a list whatever this collection's kind. */
  protected sequenceThrough<V>(stage: Stage<T, V>): unknown {
    checkFits(this.leastSize());
    return this.listOf(this.run(stage));
  }

  /** What `zip` gives where one side is lazy or a plain iterable. */
  protected zippedWith<U>(other: Iterable<U>): unknown {
    return this.mappedOf(gather(zipped(this.source(), other)));
  }

  /** The elements for which `predicate` gives the `wanted` answer. */
  protected selected(predicate: PredicateLike<T>, wanted: boolean): unknown {
    const kept = new ArrayBuilder<T>();
    this.runLoop(addWhere, predicate, wanted, kept);
    return this.keeping(kept.finish());
  }

  protected collected<V>(fn: Function1<T, V>): unknown {
    const results = newArray<V>(this.size());
    this.runLoop(fillWithResults, fn, results, { filled: 0 });
    return this.mappedOf(results);
  }

  protected collectedIf<V>(predicate: PredicateLike<T>, fn: Function1<T, V>): unknown {
    const results = new ArrayBuilder<V>();
    this.runLoop(addResultsWhere, checkFunction(predicate), checkFunction(fn), results);
    return this.mappedOf(results.finish());
  }

  protected selectedWithIndex(predicate: Predicate2Like<T, number>, wanted: boolean): unknown {
    const state = { passed: 0, kept: new ArrayBuilder<T>() };
    this.runLoop(addWhereWithIndex, predicate, wanted, state);
    return this.keeping(state.kept.finish());
  }

  protected collectedWithIndex<V>(fn: Function2<T, number, V>): unknown {
    const results = newArray<V>(this.size());
    this.runLoop(fillWithIndexedResults, fn, results, { filled: 0 });
    return this.mappedOf(results);
  }

  protected flatCollected<V>(fn: Function1<T, Iterable<V>>): unknown {
    return this.mappedOf(this.flattenedBy(fn));
  }

  /** The selected and the rejected half. It asks `predicate` in order, so that `predicate` may keep state. */
  protected halves(predicate: PredicateLike<T>): [unknown, unknown] {
    checkFits(this.leastSize());
    const selected = new ArrayBuilder<T>();
    const rejected = new ArrayBuilder<T>();
    this.runLoop(addToHalves, predicate, selected, rejected);
    return [this.sameOf(selected.finish()), this.sameOf(rejected.finish())];
  }

  /** What `chunk` gives for a checked `size`. */
  protected chunked(size: number): unknown {
    const elements = this.toArray();
    const chunks = newArray<unknown>(Math.ceil(elements.length / size));
    for (let i = 0; i < chunks.length; i++) chunks[i] = this.sameOf(elements.slice(i * size, (i + 1) * size));
    return this.listOf(chunks);
  }

  /** The results of `stage`, in a new array. */
  protected run<V>(stage: Stage<T, V>): V[] {
    const steps = new Steps<T, V>();
    const results = new ArrayBuilder<V>();
    stage(steps);
    this.runLoop(addPassed, steps, results, undefined);
    return results.finish();
  }

  /** Finds all the results of `stage` before it adds any, so that a callback that throws leaves `target` as it was. */
  protected runInto<V>(stage: Stage<T, V>, target: Target<V>): unknown {
    return addAllTo(checkTarget(target, 'add'), new OwnedArray(this.run(stage)));
  }

  select<S extends T, Skip extends never = never>(guard: TypeGuard<T, S>): Same<K, S> | Skip;
  select<C, S extends ElementOf<C>>(this: C, guard: TypeGuard<ElementOf<C>, S>): ResultOf<C, 'same', S>;
  select<C extends Receiver>(this: C, predicate: BooleanFunction): ResultOf<C, 'same', Truthy<ElementOf<C>>>;
  select<Skip extends never = never>(predicate: PredicateLike<T>): Same<K, T> | Skip;
  select<C>(this: C, predicate: PredicateLike<ElementOf<C>>): ResultOf<C, 'same', ElementOf<C>>;
  select<S extends T, R>(guard: TypeGuard<T, S>, target: R & Target<S>): R;
  select<C extends Receiver, R>(this: C, predicate: BooleanFunction, target: R & Target<Truthy<ElementOf<C>>>): R;
  select<R extends Target<T>>(predicate: PredicateLike<T>, target: R): R;
  select(predicate: PredicateLike<T>, target?: Target<T>): unknown {
    checkFunction(predicate);
    return target === undefined ? this.selected(predicate, true) : this.selectInto(predicate, true, target);
  }

  selectWith<P, Skip extends never = never>(predicate: Predicate2Like<T, P>, parameter: P): Same<K, T> | Skip;
  selectWith<C, P>(
    this: C,
    predicate: Predicate2Like<ElementOf<C>, P>,
    parameter: P,
  ): ResultOf<C, 'same', ElementOf<C>>;
  selectWith<P, R extends Target<T>>(predicate: Predicate2Like<T, P>, parameter: P, target: R): R;
  selectWith<P>(predicate: Predicate2Like<T, P>, parameter: P, target?: Target<T>): unknown {
    return this.selectInto(withParameter(predicate, parameter), true, target);
  }

  reject<S extends T, Own = unknown>(guard: TypeGuard<T, S>): Same<K & Own, Exclude<T, S>>;
  reject<C, S extends ElementOf<C>>(
    this: C,
    guard: TypeGuard<ElementOf<C>, S>,
  ): ResultOf<C, 'same', Exclude<ElementOf<C>, S>>;
  reject<Skip extends never = never>(predicate: PredicateLike<T>): Same<K, T> | Skip;
  reject<C>(this: C, predicate: PredicateLike<ElementOf<C>>): ResultOf<C, 'same', ElementOf<C>>;
  reject<S extends T, R extends Target<Exclude<T, S>>>(guard: TypeGuard<T, S>, target: R): R;
  reject<R extends Target<T>>(predicate: PredicateLike<T>, target: R): R;
  reject(predicate: PredicateLike<T>, target?: Target<T>): unknown {
    return this.selectInto(checkFunction(predicate), false, target);
  }

  rejectWith<P, Skip extends never = never>(predicate: Predicate2Like<T, P>, parameter: P): Same<K, T> | Skip;
  rejectWith<C, P>(
    this: C,
    predicate: Predicate2Like<ElementOf<C>, P>,
    parameter: P,
  ): ResultOf<C, 'same', ElementOf<C>>;
  rejectWith<P, R extends Target<T>>(predicate: Predicate2Like<T, P>, parameter: P, target: R): R;
  rejectWith<P>(predicate: Predicate2Like<T, P>, parameter: P, target?: Target<T>): unknown {
    return this.selectInto(withParameter(predicate, parameter), false, target);
  }

  selectInstancesOf<S, Skip extends never = never>(type: Class<S>): Same<K, S> | Skip;
  selectInstancesOf<C, S>(this: C, type: Class<S>): ResultOf<C, 'same', S>;
  selectInstancesOf<S, R>(type: Class<S>, target: R & Target<S>): R;
  selectInstancesOf(type: Class<unknown>, target?: Target<T>): unknown {
    checkClass(type);
    return this.selectInto((each) => each instanceof type, true, target);
  }

  partition<S extends T, Own = unknown>(
    guard: TypeGuard<T, S>,
  ): Partition<Result<K & Own, 'part', S>, Result<K & Own, 'part', Exclude<T, S>>>;
  partition<C, S extends ElementOf<C>>(
    this: C,
    guard: TypeGuard<ElementOf<C>, S>,
  ): Partition<ResultOf<C, 'part', S>, ResultOf<C, 'part', Exclude<ElementOf<C>, S>>>;
  partition<C extends Receiver>(
    this: C,
    predicate: BooleanFunction,
  ): Partition<ResultOf<C, 'part', Truthy<ElementOf<C>>>, ResultOf<C, 'part', ElementOf<C>>>;
  partition<Skip extends never = never>(predicate: PredicateLike<T>): Partition<Result<K, 'part', T>> | Skip;
  partition<C>(this: C, predicate: PredicateLike<ElementOf<C>>): Partition<ResultOf<C, 'part', ElementOf<C>>>;
  partition<Skip extends never = never>(predicate: PredicateLike<T>): Partition<Result<K, 'part', T>> | Skip;
  partition(predicate: PredicateLike<T>): Partition<unknown> {
    const halves = this.halves(checkFunction(predicate));
    return new PartitionResult(halves[0], halves[1]);
  }

  partitionWith<P, Skip extends never = never>(
    predicate: Predicate2Like<T, P>,
    parameter: P,
  ): Partition<Result<K, 'part', T>> | Skip {
    return this.partition(withParameter(predicate, parameter));
  }

  collect<V, Skip extends never = never>(fn: Function1<T, V>): Mapped<K, V> | Skip;
  collect<C, V>(this: C, fn: Function1<ElementOf<C>, V>): ResultOf<C, 'mapped', V>;
  collect<V, R>(fn: Function1<T, V>, target: R & Target<V>): R;
  collect<V>(fn: Function1<T, V>, target?: Target<V>): unknown {
    checkFunction(fn);
    return target === undefined ? this.collected(fn) : this.collectInto(fn, target);
  }

  collectWith<P, V, Skip extends never = never>(fn: Function2<T, P, V>, parameter: P): Mapped<K, V> | Skip;
  collectWith<C, P, V>(this: C, fn: Function2<ElementOf<C>, P, V>, parameter: P): ResultOf<C, 'mapped', V>;
  collectWith<P, V, R>(fn: Function2<T, P, V>, parameter: P, target: R & Target<V>): R;
  collectWith<P, V>(fn: Function2<T, P, V>, parameter: P, target?: Target<V>): unknown {
    return this.collectInto(withParameter(fn, parameter), target);
  }

  collectIf<S extends T, V, Skip extends never = never>(
    guard: TypeGuard<T, S>,
    fn: Function1<S, V>,
  ): Mapped<K, V> | Skip;
  collectIf<C, S extends ElementOf<C>, V>(
    this: C,
    guard: TypeGuard<ElementOf<C>, S>,
    fn: Function1<S, V>,
  ): ResultOf<C, 'mapped', V>;
  collectIf<C extends Receiver, V>(
    this: C,
    predicate: BooleanFunction,
    fn: Function1<Truthy<ElementOf<C>>, V>,
  ): ResultOf<C, 'mapped', V>;
  collectIf<V, Skip extends never = never>(predicate: PredicateLike<T>, fn: Function1<T, V>): Mapped<K, V> | Skip;
  collectIf<C, V>(
    this: C,
    predicate: PredicateLike<ElementOf<C>>,
    fn: Function1<ElementOf<C>, V>,
  ): ResultOf<C, 'mapped', V>;
  collectIf<S extends T, V, R>(guard: TypeGuard<T, S>, fn: Function1<S, V>, target: R & Target<V>): R;
  collectIf<V, R>(predicate: PredicateLike<T>, fn: Function1<T, V>, target: R & Target<V>): R;
  collectIf<V>(predicate: PredicateLike<T>, fn: Function1<T, V>, target?: Target<V>): unknown {
    if (target === undefined) return this.collectedIf(predicate, fn);
    if (this.takesCounts(target)) return addCounts(target, this.collectedIf(predicate, fn));
    return this.gatherInto(target, addResultsWhere, checkFunction(predicate), checkFunction(fn));
  }

  flatCollect<V, Skip extends never = never>(fn: Function1<T, Iterable<V>>): Mapped<K, V> | Skip;
  flatCollect<C, V>(this: C, fn: Function1<ElementOf<C>, Iterable<V>>): ResultOf<C, 'mapped', V>;
  flatCollect<V, R>(fn: Function1<T, Iterable<V>>, target: R & Target<V>): R;
  flatCollect<V>(fn: Function1<T, Iterable<V>>, target?: Target<V>): unknown {
    return this.flatCollectInto(checkFunction(fn), target);
  }

  flatCollectWith<P, V, Skip extends never = never>(
    fn: Function2<T, P, Iterable<V>>,
    parameter: P,
  ): Mapped<K, V> | Skip;
  flatCollectWith<C, P, V>(
    this: C,
    fn: Function2<ElementOf<C>, P, Iterable<V>>,
    parameter: P,
  ): ResultOf<C, 'mapped', V>;
  flatCollectWith<P, V, R>(fn: Function2<T, P, Iterable<V>>, parameter: P, target: R & Target<V>): R;
  flatCollectWith<P, V>(fn: Function2<T, P, Iterable<V>>, parameter: P, target?: Target<V>): unknown {
    return this.flatCollectInto(withParameter(fn, parameter), target);
  }

  zip<U, Own = Owner<this>>(other: Iterable<U>): Mapped<K & Own, Pair<T, U>>;
  zip<C, U>(this: C, other: Iterable<U>): ResultOf<C, 'mapped', Pair<ElementOf<C>, U>>;
  zip<U, R extends Target<Pair<T, U>>>(other: Iterable<U>, target: R): R;
  zip<U>(other: Iterable<U>, target?: Target<Pair<T, U>>): unknown {
    if (target !== undefined) checkTarget(target, 'add');
    const pairs = this.pairedWith(other);
    if (pairs !== undefined) return target === undefined ? this.mappedOf(pairs) : addAllTo(target, pairs);
    return target === undefined ? this.zippedWith(other) : addAllTo(target, gather(zipped(this.source(), other)));
  }

  zipWithIndex<Own = Owner<this>>(): Mapped<K & Own, Pair<T, number>>;
  zipWithIndex<C>(this: C): ResultOf<C, 'mapped', Pair<ElementOf<C>, number>>;
  zipWithIndex<R extends Target<Pair<T, number>>>(target: R): R;
  zipWithIndex(target?: Target<Pair<T, number>>): unknown {
    return this.collectWithIndexInto(pair, target);
  }

  chunk<Own = Owner<this>>(size: number): Result<K & Own, 'sequence', Result<K & Own, 'part', T>> {
    return asResult(this.chunked(checkPositiveInteger(size, 'a chunk size')));
  }

  topBy<Own = unknown>(count: number, fn: Function1<T, unknown>): Result<K & Own, 'list', T> {
    return asResult(this.bestBy(count, fn, 1));
  }

  bottomBy<Own = unknown>(count: number, fn: Function1<T, unknown>): Result<K & Own, 'list', T> {
    return asResult(this.bestBy(count, fn, -1));
  }

  protected collectWithIndexInto<V>(fn: Function2<T, number, V>, target: Target<V> | undefined): unknown {
    if (target === undefined) return this.collectedWithIndex(checkFunction(fn));
    checkFits(this.leastSize());
    return this.runInto(collectingWithIndex(fn), target);
  }

  /** An eager collection of `kept`, which are some of the elements: this very one, if it is immutable and all are kept. */
  protected keeping(kept: T[]): unknown {
    return this.isImmutable && !KINDS[this.kind].isKeyed && kept.length === this.size() ? this : this.sameOf(kept);
  }

  private bestBy(count: number, fn: Function1<T, unknown>, direction: 1 | -1): unknown {
    checkFits(Math.min(checkLimit(count), this.leastSize()));
    checkFunction(fn);
    const ranking = new Ranking<T>(count, direction);
    if (count > 0) this.runLoopOnRuns(rankEach, fn, ranking, undefined);
    return this.listOf(ranking.finish());
  }

  private flattenedBy<V>(fn: Function1<T, Iterable<V>>): V[] {
    const results = new ArrayBuilder<V>();
    this.runLoop(addFlattened, fn, results, undefined);
    return results.finish();
  }

  /** The pairs of `zip` if both sides hold their elements, so that no iterator is needed; undefined if not. */
  private pairedWith<U>(other: Iterable<U>): Pair<T, U>[] | undefined {
    if (!KINDS[this.kind].isStored) return undefined;
    let seconds: readonly U[];
    if (Array.isArray(other)) seconds = other;
    else if (other instanceof AbstractTransformations && KINDS[other.kind].isStored)
      seconds = other.firstElements(this.size());
    else return undefined;
    // Each pair takes the place of its first element, which spares a large array.
    const pairs: unknown[] = this.firstElements(seconds.length);
    for (let i = 0; i < pairs.length; i++) pairs[i] = pair(pairs[i], seconds[i]);
    return pairs as Pair<T, U>[];
  }

  private firstElements(limit: number): T[] {
    if (limit >= this.size()) return this.toArray();
    checkFits(limit);
    return limit === 0 ? [] : this.run(slicing(0, limit));
  }

  /** Whether this is a bag whose results can go to `target`, a bag or set, in one step for each count. */
  private takesCounts(target: object): boolean {
    if (!KINDS[this.kind].countsRepeats) return false;
    return target instanceof Set || (factsOf(target)?.indexesElements === true && 'add' in target);
  }

  /** Like `runInto`, for the results of `loop`. */
  private gatherInto<V, A, B>(target: Target<V>, loop: Loop<T, A, B, ArrayBuilder<V>>, a: A, b: B): unknown {
    checkTarget(target, 'add');
    const results = new ArrayBuilder<V>();
    this.runLoop(loop, a, b, results);
    return addAllTo(target, new OwnedArray(results.finish()));
  }

  private selectInto(predicate: PredicateLike<T>, wanted: boolean, target: Target<T> | undefined): unknown {
    if (target === undefined) return this.selected(predicate, wanted);
    if (this.takesCounts(target)) return addCounts(target, this.selected(predicate, wanted));
    return this.gatherInto(target, addWhere, predicate, wanted);
  }

  private collectInto<V>(fn: Function1<T, V>, target: Target<V> | undefined): unknown {
    if (target === undefined) return this.collected(fn);
    if (this.takesCounts(target)) return addCounts(target, this.collected(fn));
    checkFits(this.leastSize());
    return this.gatherInto(target, addResultsWhere, undefined, fn);
  }

  private flatCollectInto<V>(fn: Function1<T, Iterable<V>>, target: Target<V> | undefined): unknown {
    if (target === undefined) return this.flatCollected(fn);
    if (this.takesCounts(target)) return addCounts(target, this.flatCollected(fn));
    return addAllTo(checkTarget(target, 'add'), this.flattenedBy(fn));
  }
}
