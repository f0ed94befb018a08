import type {
  Class,
  Function1,
  Function2,
  Kind,
  Mapped,
  Pair,
  Partition,
  Predicate,
  Predicate2,
  Result,
  Same,
  Target,
  TransformationOps,
  TypeGuard,
} from '@rich-collections/api';
import { not, withParameter } from '../support/callbacks.js';
import { checkClass, checkFunction, checkTarget, illegal } from '../support/checks.js';
import { factsOf, KINDS } from '../support/kinds.js';
import { append, checkFits } from '../support/limits.js';
import { asResult } from '../support/results.js';
import type { Source } from '../support/traversal.js';
import { PartitionResult } from '../values/partition.js';
import { pair } from '../values/tuple.js';
import { AbstractConversions } from './abstract-conversions.js';
import { make } from './makers.js';
import { chunked, flattened, zipped } from './sources.js';
import { collecting, collectingIf, collectingWithIndex, selecting, type Stage } from './stages.js';
import { addAllTo } from './targets.js';

function gather<T>(source: Source<T>): T[] {
  const elements: T[] = [];
  source.traverse((each) => append(elements, each));
  return elements;
}

/**
 * The layer of {@link AbstractRichIterable} that filters and transforms. Its hooks come at three levels: a family says
 * what to make of an array of results (`sameOf`, `mappedOf`); a lazy iterable or a bag changes how the results are
 * found (`sameThrough`, `mappedThrough`, …); and a concrete class may give `selected` and `collected` loops of its own.
 */
export abstract class AbstractTransformations<T, K extends Kind>
  extends AbstractConversions<T>
  implements TransformationOps<T, K>
{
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
    const kept = this.run(stage);
    return this.isImmutable && !KINDS[this.kind].isKeyed && kept.length === this.size() ? this : this.sameOf(kept);
  }

  /** What `stage` makes of the elements. */
  protected mappedThrough<V>(stage: Stage<T, V>): unknown {
    return this.mappedOf(this.run(stage));
  }

  /** The results that `source` derives from the elements. */
  protected mappedFrom<V>(source: Source<V>): unknown {
    return this.mappedOf(gather(source));
  }

  protected selected(predicate: Predicate<T>): unknown {
    return this.sameThrough(selecting(predicate));
  }

  protected collected<V>(fn: Function1<T, V>): unknown {
    checkFits(this.leastSize());
    return this.mappedThrough(collecting(fn));
  }

  protected collectedIf<V>(predicate: Predicate<T>, fn: Function1<T, V>): unknown {
    return this.mappedThrough(collectingIf(predicate, fn));
  }

  protected flatCollected<V>(fn: Function1<T, Iterable<V>>): unknown {
    return this.mappedFrom(flattened(this.source(), fn));
  }

  /** The selected and the rejected half. It asks `predicate` in order, so that `predicate` may keep state. */
  protected halves(predicate: Predicate<T>): [unknown, unknown] {
    checkFits(this.leastSize());
    const selected: T[] = [];
    const rejected: T[] = [];
    this.traverse((each) => append(predicate(each) ? selected : rejected, each));
    return [this.sameOf(selected), this.sameOf(rejected)];
  }

  /** What holds the chunks that `source` gives. */
  protected sequenceOf(source: Source<unknown>): unknown {
    checkFits(this.leastSize());
    return this.listOf(gather(source));
  }

  /** The results of `stage`, in a new array. */
  protected run<V>(stage: Stage<T, V>): V[] {
    const results: V[] = [];
    this.traverse(stage((each) => append(results, each)));
    return results;
  }

  /** Finds all the results of `stage` before it adds any, so that a callback that throws leaves `target` as it was. */
  protected runInto<V>(stage: Stage<T, V>, target: Target<V>): unknown {
    return addAllTo(checkTarget(target, 'add'), this.run(stage));
  }

  select<S extends T>(guard: TypeGuard<T, S>): Same<K, S>;
  select(predicate: Predicate<T>): Same<K, T>;
  select<S extends T, R>(guard: TypeGuard<T, S>, target: R & Target<S>): R;
  select<R extends Target<T>>(predicate: Predicate<T>, target: R): R;
  select(predicate: Predicate<T>, target?: Target<T>): unknown {
    return this.selectInto(checkFunction(predicate), target);
  }

  selectWith<P>(predicate: Predicate2<T, P>, parameter: P): Same<K, T>;
  selectWith<P, R extends Target<T>>(predicate: Predicate2<T, P>, parameter: P, target: R): R;
  selectWith<P>(predicate: Predicate2<T, P>, parameter: P, target?: Target<T>): unknown {
    return this.selectInto(withParameter(predicate, parameter), target);
  }

  reject<S extends T, Own extends Kind = K>(guard: TypeGuard<T, S>): Same<Own, Exclude<T, S>>;
  reject(predicate: Predicate<T>): Same<K, T>;
  reject<S extends T, R extends Target<Exclude<T, S>>>(guard: TypeGuard<T, S>, target: R): R;
  reject<R extends Target<T>>(predicate: Predicate<T>, target: R): R;
  reject(predicate: Predicate<T>, target?: Target<T>): unknown {
    return this.selectInto(not(predicate), target);
  }

  rejectWith<P>(predicate: Predicate2<T, P>, parameter: P): Same<K, T>;
  rejectWith<P, R extends Target<T>>(predicate: Predicate2<T, P>, parameter: P, target: R): R;
  rejectWith<P>(predicate: Predicate2<T, P>, parameter: P, target?: Target<T>): unknown {
    return this.selectInto(not(withParameter(predicate, parameter)), target);
  }

  selectInstancesOf<S>(type: Class<S>): Same<K, S>;
  selectInstancesOf<S, R>(type: Class<S>, target: R & Target<S>): R;
  selectInstancesOf(type: Class<unknown>, target?: Target<T>): unknown {
    checkClass(type);
    return this.selectInto((each) => each instanceof type, target);
  }

  partition<S extends T, Own extends Kind = K>(
    guard: TypeGuard<T, S>,
  ): Partition<Result<Own, 'part', S>, Result<Own, 'part', Exclude<T, S>>>;
  partition(predicate: Predicate<T>): Partition<Result<K, 'part', T>>;
  partition(predicate: Predicate<T>): Partition<unknown> {
    return new PartitionResult(...this.halves(checkFunction(predicate)));
  }

  partitionWith<P>(predicate: Predicate2<T, P>, parameter: P): Partition<Result<K, 'part', T>> {
    return this.partition(withParameter(predicate, parameter));
  }

  collect<V>(fn: Function1<T, V>): Mapped<K, V>;
  collect<V, R>(fn: Function1<T, V>, target: R & Target<V>): R;
  collect<V>(fn: Function1<T, V>, target?: Target<V>): unknown {
    return this.collectInto(checkFunction(fn), target);
  }

  collectWith<P, V>(fn: Function2<T, P, V>, parameter: P): Mapped<K, V>;
  collectWith<P, V, R>(fn: Function2<T, P, V>, parameter: P, target: R & Target<V>): R;
  collectWith<P, V>(fn: Function2<T, P, V>, parameter: P, target?: Target<V>): unknown {
    return this.collectInto(withParameter(fn, parameter), target);
  }

  collectIf<S extends T, V>(guard: TypeGuard<T, S>, fn: Function1<S, V>): Mapped<K, V>;
  collectIf<V>(predicate: Predicate<T>, fn: Function1<T, V>): Mapped<K, V>;
  collectIf<S extends T, V, R>(guard: TypeGuard<T, S>, fn: Function1<S, V>, target: R & Target<V>): R;
  collectIf<V, R>(predicate: Predicate<T>, fn: Function1<T, V>, target: R & Target<V>): R;
  collectIf<V>(predicate: Predicate<T>, fn: Function1<T, V>, target?: Target<V>): unknown {
    if (target === undefined) return this.collectedIf(predicate, fn);
    if (this.takesCounts(target)) return addAllTo(target, asResult<Iterable<V>>(this.collectedIf(predicate, fn)));
    return this.runInto(collectingIf(predicate, fn), target);
  }

  flatCollect<V>(fn: Function1<T, Iterable<V>>): Mapped<K, V>;
  flatCollect<V, R>(fn: Function1<T, Iterable<V>>, target: R & Target<V>): R;
  flatCollect<V>(fn: Function1<T, Iterable<V>>, target?: Target<V>): unknown {
    return this.flatCollectInto(checkFunction(fn), target);
  }

  flatCollectWith<P, V>(fn: Function2<T, P, Iterable<V>>, parameter: P): Mapped<K, V>;
  flatCollectWith<P, V, R>(fn: Function2<T, P, Iterable<V>>, parameter: P, target: R & Target<V>): R;
  flatCollectWith<P, V>(fn: Function2<T, P, Iterable<V>>, parameter: P, target?: Target<V>): unknown {
    return this.flatCollectInto(withParameter(fn, parameter), target);
  }

  zip<U, Own extends Kind = K>(other: Iterable<U>): Mapped<Own, Pair<T, U>>;
  zip<U, R extends Target<Pair<T, U>>>(other: Iterable<U>, target: R): R;
  zip<U>(other: Iterable<U>, target?: Target<Pair<T, U>>): unknown {
    const pairs = zipped(this.source(), other);
    if (other instanceof AbstractTransformations) checkFits(Math.min(this.leastSize(), other.leastSize()));
    return target === undefined ? this.mappedFrom(pairs) : addAllTo(checkTarget(target, 'add'), gather(pairs));
  }

  zipWithIndex<Own extends Kind = K>(): Mapped<Own, Pair<T, number>>;
  zipWithIndex<R extends Target<Pair<T, number>>>(target: R): R;
  zipWithIndex(target?: Target<Pair<T, number>>): unknown {
    return this.collectWithIndexInto(pair, target);
  }

  chunk<Own extends Kind = K>(size: number): Result<Own, 'sequence', Result<Own, 'part', T>> {
    if (!Number.isInteger(size) || size < 1) throw illegal('a chunk size of 1 or more', size);
    return asResult(this.sequenceOf(chunked(this.source(), size, (elements) => this.sameOf(elements))));
  }

  protected collectWithIndexInto<V>(fn: Function2<T, number, V>, target: Target<V> | undefined): unknown {
    const stage = collectingWithIndex(fn);
    checkFits(this.leastSize());
    return target === undefined ? this.mappedThrough(stage) : this.runInto(stage, target);
  }

  /** Whether this is a bag whose results can go to `target`, a bag or set, in one step for each count. */
  private takesCounts(target: object): boolean {
    if (!KINDS[this.kind].countsRepeats) return false;
    return target instanceof Set || (factsOf(target)?.indexesElements === true && 'add' in target);
  }

  private selectInto(predicate: Predicate<T>, target: Target<T> | undefined): unknown {
    if (target === undefined) return this.selected(predicate);
    if (this.takesCounts(target)) return addAllTo(target, asResult<Iterable<T>>(this.selected(predicate)));
    return this.runInto(selecting(predicate), target);
  }

  private collectInto<V>(fn: Function1<T, V>, target: Target<V> | undefined): unknown {
    if (target === undefined) return this.collected(fn);
    if (this.takesCounts(target)) return addAllTo(target, asResult<Iterable<V>>(this.collected(fn)));
    checkFits(this.leastSize());
    return this.runInto(collecting(fn), target);
  }

  private flatCollectInto<V>(fn: Function1<T, Iterable<V>>, target: Target<V> | undefined): unknown {
    if (target === undefined) return this.flatCollected(fn);
    if (this.takesCounts(target)) return addAllTo(target, asResult<Iterable<V>>(this.flatCollected(fn)));
    return addAllTo(checkTarget(target, 'add'), gather(flattened(this.source(), fn)));
  }
}
