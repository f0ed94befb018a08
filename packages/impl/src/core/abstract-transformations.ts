import type {
  BooleanFunction,
  BooleanLike,
  Class,
  ElementOf,
  Function1,
  Function2,
  JoinKey,
  Kind,
  KindTag,
  LazyIterable,
  ListIterable,
  Mapped,
  Owner,
  Pair,
  Partition,
  Predicate2Like,
  PredicateLike,
  Receiver,
  Result,
  ResultOf,
  RichIterable,
  Same,
  Target,
  TransformationOps,
  Truthy,
  TypeGuard,
  Unindexed,
} from '@rich-collections/api';
import { OwnedArray } from '../support/bulk-arguments.js';
import { identity, isNotNull, withIndex, withParameter } from '../support/callbacks.js';
import {
  checkClass,
  checkFunction,
  checkKeyFunction,
  checkLimit,
  checkPositiveInteger,
  checkTarget,
} from '../support/checks.js';
import { factsOf, isStoredIterable, KINDS } from '../support/kinds.js';
import { checkFits } from '../support/limits.js';
import { asResult } from '../support/results.js';
import type { Cursor, Source } from '../traversal/cursor.js';
import { offerEach } from '../traversal/reducing.js';
import { adapted, chunked, zipped } from '../traversal/sources.js';
import { collecting, collectingWithIndex, joining, selecting, type Stage } from '../traversal/stages.js';
import { filter, flatMap, Gathered, map, split } from '../traversal/transforming.js';
import { forEach, forEachEntry, toArray } from '../traversal/visiting.js';
import { PartitionResult } from '../values/partition.js';
import { pair } from '../values/tuple.js';
import { AbstractConversions } from './abstract-conversions.js';
import { JoinIndex } from './join-index.js';
import { make, type Builders } from './makers.js';
import { Ranking } from './ranking.js';
import { addAllTo } from './targets.js';
import { orOriginal } from './unchanged.js';

/** The layer of {@link AbstractRichIterable} that filters and transforms. */
export abstract class AbstractTransformations<T, K extends Kind>
  extends AbstractConversions<T>
  implements TransformationOps<T, K>
{
  declare readonly 'rich-collections.results'?: KindTag<K>;

  /** The builders of the form that results take. */
  protected get builders(): Builders {
    return make;
  }

  protected get isImmutable(): boolean {
    return this.builders !== make;
  }

  /** An eager collection like this one, of some of its elements in its order. Only a bag is given `counts`. */
  protected buildSame(elements: T[], _counts?: number[]): Same<K, T> {
    return asResult(this.builders.list(elements));
  }

  /** The eager collection that transforming this one gives. Both builders take over their arrays. */
  protected buildMapped<V>(elements: V[], _counts?: number[]): Mapped<K, V> {
    return asResult(this.builders.list(elements));
  }

  /** Only a lazy iterable has this. It gives a longer chain, where a collection would do the work at once. */
  protected defer?<V>(stage: Stage<T, V>): LazyIterable<V>;

  /** The elements to which `predicate` gives the `wanted` answer. */
  protected selectWhere(predicate: PredicateLike<T>, wanted: boolean): Same<K, T> | LazyIterable<T> {
    return this.defer?.(selecting(predicate, wanted)) ?? this.keeping(this.openRuns().run(filter, predicate, wanted));
  }

  protected flatCollected<V>(fn: Function1<T, Iterable<V>>): Mapped<K, V> {
    return this.buildMapped(this.openCursor().run(flatMap<T, V>, fn));
  }

  /** A collection of `kept`, which are some of the elements: this very one, if it is immutable and all are kept. */
  protected keeping({ elements, counts }: Gathered<T>): Same<K, T> {
    if (this.isImmutable && !KINDS[this.kind].isKeyed) {
      const size = counts === undefined ? elements.length : counts.reduce((sum, count) => sum + count);
      if (size === this.size()) return asResult(this);
    }
    return this.buildSame(elements, counts);
  }

  /** What `source` gives: in a list or, for a lazy iterable, on demand. */
  protected sequenceOf<V>(source: Source<V>): RichIterable<V> {
    if (this.defer !== undefined) return make.lazy(source);
    checkFits(this.leastSize());
    return this.builders.list(source.openCursor().run(toArray));
  }

  select<S extends T, Skip extends never = never>(guard: TypeGuard<T, S>): Same<K, S> | Skip;
  select<C, S extends ElementOf<C>>(this: C, guard: TypeGuard<ElementOf<C>, S>): ResultOf<C, 'same', S>;
  select<C extends Receiver>(this: C, predicate: BooleanFunction): ResultOf<C, 'same', Truthy<ElementOf<C>>>;
  select<Skip extends never = never>(predicate: PredicateLike<T>): Same<K, T> | Skip;
  select<C>(
    this: C,
    predicate: Unindexed<ElementOf<C>, BooleanLike, 'for an index, use selectWithIndex'>,
  ): ResultOf<C, 'same', ElementOf<C>>;
  select<S extends T, R>(guard: TypeGuard<T, S>, target: R & Target<S>): R;
  select<C extends Receiver, R>(this: C, predicate: BooleanFunction, target: R & Target<Truthy<ElementOf<C>>>): R;
  select<R extends Target<T>>(predicate: PredicateLike<T>, target: R): R;
  select(predicate: PredicateLike<T>, target?: Target<T>): unknown {
    checkFunction(predicate);
    return target === undefined ? this.selectWhere(predicate, true) : this.selectInto(predicate, true, target);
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
  reject<C>(
    this: C,
    predicate: Unindexed<ElementOf<C>, BooleanLike, 'for an index, use rejectWithIndex'>,
  ): ResultOf<C, 'same', ElementOf<C>>;
  reject<S extends T, R extends Target<Exclude<T, S>>>(guard: TypeGuard<T, S>, target: R): R;
  reject<R extends Target<T>>(predicate: PredicateLike<T>, target: R): R;
  reject(predicate: PredicateLike<T>, target?: Target<T>): unknown {
    checkFunction(predicate);
    return target === undefined ? this.selectWhere(predicate, false) : this.selectInto(predicate, false, target);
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
    checkFunction(predicate);
    if (!KINDS[this.kind].countsRepeats) checkFits(this.leastSize());
    const selected = new Gathered<T>();
    const rejected = new Gathered<T>();
    this.openRuns().run(split, predicate, selected, rejected);
    return new PartitionResult(this.keeping(selected), this.keeping(rejected));
  }

  partitionWith<P, Skip extends never = never>(
    predicate: Predicate2Like<T, P>,
    parameter: P,
  ): Partition<Result<K, 'part', T>> | Skip {
    return this.partition(withParameter(predicate, parameter));
  }

  collect<V, Skip extends never = never>(fn: Function1<T, V>): Mapped<K, V> | Skip;
  collect<C, V>(this: C, fn: Function1<ElementOf<C>, V>): ResultOf<C, 'mapped', V>;
  collect(fn: Function1<T, unknown>): unknown;
  collect(fn: Unindexed<T, unknown, 'for an index, use collectWithIndex'>): unknown;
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
    checkFunction(predicate);
    return this.collectInto(checkFunction(fn), target, predicate);
  }

  collectNotNull<V, Skip extends never = never>(fn: Function1<T, V>): Mapped<K, NonNullable<V>> | Skip;
  collectNotNull<C, V>(this: C, fn: Function1<ElementOf<C>, V>): ResultOf<C, 'mapped', NonNullable<V>>;
  collectNotNull<V, R>(fn: Function1<T, V>, target: R & Target<NonNullable<V>>): R;
  collectNotNull<V>(fn: Function1<T, V>, target?: Target<V>): unknown {
    checkFunction(fn);
    // The predicate makes the result, which is collected straight after it.
    let result: V;
    const hasResult = (each: T): boolean => isNotNull((result = fn(each)));
    return this.collectInto(() => result, target, hasResult);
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
    const otherSize = Array.isArray(other) ? other.length : isStoredIterable(other) ? other.size() : undefined;
    const isDeferred = target === undefined && this.defer !== undefined;
    // Two lazy chains are joined directly, since an iterator between them would double the stack that each link takes.
    const isChain = isDeferred && other instanceof AbstractTransformations && other.defer !== undefined;
    const seconds: Source<U> = isChain ? other.asSource() : adapted(other);
    const source = zipped(this.asSource(), seconds, otherSize !== undefined, pair);
    if (isDeferred) return make.lazy(source);
    const size = Math.min(this.leastSize(), otherSize ?? 0);
    const pairs = source.openCursor().run(toArray, size);
    return target === undefined ? this.buildMapped(pairs) : addAllTo(target, pairs);
  }

  zipWithIndex<Own = Owner<this>>(): Mapped<K & Own, Pair<T, number>>;
  zipWithIndex<C>(this: C): ResultOf<C, 'mapped', Pair<ElementOf<C>, number>>;
  zipWithIndex<R extends Target<Pair<T, number>>>(target: R): R;
  zipWithIndex(target?: Target<Pair<T, number>>): unknown {
    return this.collectWithIndexInto(pair, target);
  }

  innerJoin<U, Key, Own = Owner<this>>(
    right: Iterable<U>,
    keyFn: Function1<T, Key>,
    rightKeyFn: Function1<U, JoinKey<Key>>,
  ): Result<K & Own, 'sequence', Pair<T, U>> {
    return asResult(this.joinedTo(right, keyFn, rightKeyFn, []));
  }

  leftJoin<U, Key, Own = Owner<this>>(
    right: Iterable<U>,
    keyFn: Function1<T, Key>,
    rightKeyFn: Function1<U, JoinKey<Key>>,
  ): Result<K & Own, 'sequence', Pair<T, U | undefined>> {
    return asResult(this.joinedTo(right, keyFn, rightKeyFn, [undefined]));
  }

  chunk<Own = Owner<this>>(size: number): Result<K & Own, 'sequence', Result<K & Own, 'part', T>> {
    checkPositiveInteger(size, 'a chunk size');
    return asResult(this.sequenceOf(chunked(this.asSource(), size, (elements) => this.buildSame(elements))));
  }

  topBy<Own = unknown>(count: number, fn: Function1<T, unknown>): Result<K & Own, 'list', T> {
    return asResult(this.bestBy(count, fn, 1));
  }

  bottomBy<Own = unknown>(count: number, fn: Function1<T, unknown>): Result<K & Own, 'list', T> {
    return asResult(this.bestBy(count, fn, -1));
  }

  protected collectWithIndexInto<V>(fn: Function2<T, number, V>, target: Target<V> | undefined): unknown {
    if (target === undefined && this.defer !== undefined) return this.defer(collectingWithIndex(fn));
    const indexed = withIndex(fn);
    if (target !== undefined) checkTarget(target, 'add');
    const { elements } = this.openCursor().run(map, indexed, this.leastSize());
    return target === undefined
      ? orOriginal(this, this.buildMapped(elements))
      : addAllTo(target, new OwnedArray(elements));
  }

  private collected<V>(fn: Function1<T, V>, predicate?: PredicateLike<T>): Mapped<K, V> | LazyIterable<V> {
    if (this.defer !== undefined) return this.defer(collecting(fn, predicate));
    const size = predicate !== undefined || this.kind === 'bag' ? 0 : this.size();
    const cursor = this.openRuns();
    // Most functions change the first element, which spares a second cursor.
    const first = cursor.advance(cursor.start) ? cursor.elements[cursor.start] : undefined;
    const { elements, counts } = cursor.run(map<T, V>, fn, size, predicate);
    const isChanged = !Object.is(first, elements[0]);
    const result = this.buildMapped(elements, counts);
    return isChanged ? result : orOriginal(this, result);
  }

  private joinedTo<U>(
    right: Iterable<U>,
    keyFn: Function1<T, unknown>,
    rightKeyFn: Function1<U, unknown>,
    unmatched: undefined[],
  ): RichIterable<Pair<T, U | undefined>> {
    const rights = adapted(right);
    checkKeyFunction(keyFn);
    checkKeyFunction(rightKeyFn);
    const readRight = (): JoinIndex<U | undefined> => {
      const index = new JoinIndex<U | undefined>(unmatched);
      rights.openCursor().run(forEach<U>, (each) => index.add(rightKeyFn(each), each));
      return index;
    };
    if (this.defer !== undefined) {
      return this.defer(joining<T, Pair<T, U | undefined>>(keyFn, readRight)).flatCollect(identity);
    }
    checkFits(this.size() * unmatched.length);
    const index = readRight();
    const pairs: Pair<T, U | undefined>[] = [];
    this.openRuns().run(forEachEntry<T, number>, (each, occurrences) =>
      index.pairsOf(each, keyFn(each), pairs, occurrences),
    );
    return this.builders.list(pairs);
  }

  private bestBy(count: number, fn: Function1<T, unknown>, direction: 1 | -1): ListIterable<T> {
    checkFits(Math.min(checkLimit(count), this.leastSize()));
    checkKeyFunction(fn);
    const ranking = new Ranking<T>(count, direction);
    this.openRuns().run((cursor) => count > 0 && offerEach(cursor, fn, ranking));
    return orOriginal(this, this.builders.list(ranking.finish()));
  }

  /** Whether this is a bag whose results can go to `target`, a bag or set, in one step for each count. */
  private takesCounts(target: object): boolean {
    if (!KINDS[this.kind].countsRepeats) return false;
    return target instanceof Set || (factsOf(target)?.indexesElements === true && 'add' in target);
  }

  /**
   * Adds to `target` what `gather` makes of the elements or, if it takes counts, the bag that `derive` gives. All results
   * are found before any is added, so a callback that throws leaves it as it was.
   */
  private addTo<V>(target: Target<V>, derive: () => unknown, gather: (cursor: Cursor<T>) => V[]): Target<V> {
    checkTarget(target, 'add');
    const results = this.takesCounts(target)
      ? asResult<Iterable<V>>(derive())
      : new OwnedArray(this.openCursor().run(gather));
    return addAllTo(target, results);
  }

  private selectInto(predicate: PredicateLike<T>, wanted: boolean, target: Target<T> | undefined): unknown {
    const derive = (): unknown => this.selectWhere(predicate, wanted);
    return target === undefined
      ? derive()
      : this.addTo(target, derive, (cursor) => filter(cursor, predicate, wanted).elements);
  }

  private collectInto<V>(fn: Function1<T, V>, target: Target<V> | undefined, predicate?: PredicateLike<T>): unknown {
    const derive = (): unknown => this.collected(fn, predicate);
    const size = predicate === undefined ? this.leastSize() : 0;
    return target === undefined
      ? derive()
      : this.addTo(target, derive, (cursor) => map(cursor, fn, size, predicate).elements);
  }

  private flatCollectInto<V>(fn: Function1<T, Iterable<V>>, target: Target<V> | undefined): unknown {
    const derive = (): unknown => orOriginal(this, this.flatCollected(fn));
    return target === undefined ? derive() : this.addTo(target, derive, (cursor) => flatMap(cursor, fn));
  }
}
