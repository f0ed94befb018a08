import type {
  ElementIterator,
  Function1,
  Function2,
  LazyIterable,
  LazyKind,
  Pair,
  Predicate2Like,
  PredicateLike,
  Procedure,
} from '@rich-collections/api';
import { AbstractOrderedIterable } from '../../core/abstract-ordered-iterable.js';
import {
  collecting,
  collectingIf,
  collectingWithIndex,
  distinguishingBy,
  droppingWhile,
  selecting,
  selectingWithIndex,
  slicing,
  takingWhile,
  type Stage,
} from '../../core/loops/stages.js';
import { make } from '../../core/makers.js';
import { adapted, chunked, flattened, zipped } from '../../core/sources.js';
import { visiting } from '../../support/callbacks.js';
import { checkFunction, checkOneIterable } from '../../support/checks.js';
import { INSPECT, UNEVALUATED } from '../../support/inspection.js';
import type { Absent } from '../../support/iterators.js';
import { isRichIterable } from '../../support/kinds.js';
import { asResult } from '../../support/results.js';
import type { Loop } from '../../support/segments.js';
import { runLoopOn, type Source } from '../../support/traversal.js';
import { Concatenation } from './concatenation.js';
import { guardedAgainstOverflow, LONG_CHAIN } from './overflow.js';
import { Pipeline } from './pipeline.js';

/** The lazy iterable: where a collection would run a stage, this adds it to a pipeline. */
export class LazySequence<T> extends AbstractOrderedIterable<T, LazyKind> implements LazyIterable<T> {
  static readonly typeName: string = 'LazySequence';

  /** `links` is the length of the longest chain of operations that leads here. */
  constructor(
    private readonly origin: Source<T>,
    private readonly links: number = 0,
  ) {
    super();
  }

  /** Any iterable as a source. One of ours is traversed directly, without an iterator. */
  private static sourceOf<T>(values: Iterable<T>): Source<T> {
    const lazy = isRichIterable(values) ? values.asLazy() : values;
    return lazy instanceof LazySequence ? lazy.origin : adapted(lazy);
  }

  static concatenation<T>(parts: readonly Iterable<T>[]): LazyIterable<T> {
    const links = parts.reduce((most, part) => Math.max(most, part instanceof LazySequence ? part.links : 0), 0);
    return new LazySequence(new Concatenation(parts.map((part) => LazySequence.sourceOf(part))), links + 1);
  }

  /** A live view of any iterable. */
  static over<T>(values: Iterable<T>): LazyIterable<T> {
    return new LazySequence(LazySequence.sourceOf(values), values instanceof LazySequence ? values.links : 0);
  }

  get kind(): 'lazy' {
    return 'lazy';
  }

  [Symbol.iterator](): ElementIterator<T> {
    return this.source()[Symbol.iterator]();
  }

  size(): number {
    return this.count(() => true);
  }

  override isEmpty(): boolean {
    return !this.traverse(() => true);
  }

  override getFirst(): T | undefined {
    return this.origin.first === undefined ? super.getFirst() : this.origin.first();
  }

  override getLast(): T | undefined {
    return this.origin.last === undefined ? super.getLast() : this.origin.last();
  }

  override toArray(): T[] {
    return this.source().toArray?.() ?? super.toArray();
  }

  override injectInto<A>(initial: A, fn: Function2<A, T, A>): A {
    const source = this.source();
    return source instanceof Pipeline ? source.fold(initial, checkFunction(fn)) : super.injectInto(initial, fn);
  }

  override asLazy(): LazyIterable<T> {
    return this;
  }

  override tap(procedure: Procedure<T>): this {
    return asResult(this.sameThrough(selecting(visiting(procedure), false)));
  }

  takeWhile(predicate: PredicateLike<T>): LazyIterable<T> {
    return this.sameThrough(takingWhile(predicate));
  }

  dropWhile(predicate: PredicateLike<T>): LazyIterable<T> {
    return this.sameThrough(droppingWhile(predicate));
  }

  distinctBy(fn: Function1<T, unknown>): LazyIterable<T> {
    return this.sameThrough(distinguishingBy(fn));
  }

  concatenate<U = T>(other: Iterable<U>, ...extra: []): LazyIterable<T | U> {
    checkOneIterable(other, extra);
    return LazySequence.concatenation<T | U>([this, other]);
  }

  /** @internal Printing must not run the callbacks, or spend the source. */
  [INSPECT](): string {
    return UNEVALUATED;
  }

  protected override runLoop<A, B, C>(loop: Loop<T, A, B, C>, a: A, b: B, c: C): boolean {
    return runLoopOn(this.source(), loop, a, b, c);
  }

  protected override source(): Source<T> {
    return this.links < LONG_CHAIN ? this.origin : guardedAgainstOverflow(this.origin, this.links);
  }

  /** As one more stage of a pipeline, the predicate costs one call less for each element. */
  protected override firstWhere(predicate: PredicateLike<T>): T | Absent {
    if (!(this.origin instanceof Pipeline)) return super.firstWhere(predicate);
    const stage = selecting(checkFunction(predicate), true);
    return new LazySequence(Pipeline.of(this.origin, stage), this.links).firstOrAbsent();
  }

  private firstOrAbsent(): T | Absent {
    return super.firstWhere(() => true);
  }

  protected override leastSize(): number {
    return 0;
  }

  protected range(from: number, to: number): LazyIterable<T> {
    return from === to ? new LazySequence(adapted<T>([])) : this.sameThrough(slicing(from, to));
  }

  protected override selected(predicate: PredicateLike<T>, wanted: boolean): LazyIterable<T> {
    return this.sameThrough(selecting(predicate, wanted));
  }

  protected override collected<V>(fn: Function1<T, V>): LazyIterable<V> {
    return this.sequenceThrough(collecting(fn));
  }

  protected override collectedIf<V>(predicate: PredicateLike<T>, fn: Function1<T, V>): LazyIterable<V> {
    return this.sequenceThrough(collectingIf(predicate, fn));
  }

  protected override selectedWithIndex(predicate: Predicate2Like<T, number>, wanted: boolean): LazyIterable<T> {
    return this.sameThrough(selectingWithIndex(predicate, wanted));
  }

  protected override collectedWithIndex<V>(fn: Function2<T, number, V>): LazyIterable<V> {
    return this.sequenceThrough(collectingWithIndex(fn));
  }

  protected override flatCollected<V>(fn: Function1<T, Iterable<V>>): LazyIterable<V> {
    return this.mappedFrom(flattened(this.origin, fn));
  }

  protected override sameThrough(stage: Stage<T, T>): LazyIterable<T> {
    return this.sequenceThrough(stage);
  }

  protected override sequenceThrough<V>(stage: Stage<T, V>): LazyIterable<V> {
    return this.mappedFrom(Pipeline.of(this.origin, stage));
  }

  private mappedFrom<V>(source: Source<V>): LazyIterable<V> {
    return new LazySequence(source, this.links + 1);
  }

  protected override zippedWith<U>(other: Iterable<U>): LazyIterable<Pair<T, U>> {
    const links = Math.max(this.links, other instanceof LazySequence ? other.links : 0);
    return new LazySequence(zipped(this.origin, other), links + 1);
  }

  protected override chunked(size: number): LazyIterable<unknown> {
    return this.mappedFrom(chunked(this.origin, size, make.list));
  }
}
