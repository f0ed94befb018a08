import type { ElementIterator, Function1, LazyIterable, LazyKind, Predicate, Procedure } from '@rich-collections/api';
import { AbstractOrderedIterable } from '../../core/abstract-ordered-iterable.js';
import {
  collecting,
  distinguishingBy,
  droppingWhile,
  selecting,
  slicing,
  takingWhile,
  type Stage,
} from '../../core/loops/stages.js';
import { adapted, flattened } from '../../core/sources.js';
import { visiting } from '../../support/callbacks.js';
import { checkOneIterable } from '../../support/checks.js';
import { INSPECT } from '../../support/inspection.js';
import { isRichIterable } from '../../support/kinds.js';
import { asResult } from '../../support/results.js';
import type { Loop } from '../../support/segments.js';
import { runLoopOn, type Source } from '../../support/traversal.js';
import { Concatenation } from './concatenation.js';
import { Pipeline } from './pipeline.js';

/** The lazy iterable: where a collection would run a stage, this adds it to a pipeline. */
export class LazySequence<T> extends AbstractOrderedIterable<T, LazyKind> implements LazyIterable<T> {
  static readonly typeName: string = 'LazySequence';

  constructor(private readonly origin: Source<T>) {
    super();
  }

  /** Any iterable as a source. One of ours is traversed directly, without an iterator. */
  static sourceOf<T>(values: Iterable<T>): Source<T> {
    const lazy = isRichIterable(values) ? values.asLazy() : values;
    return lazy instanceof LazySequence ? lazy.origin : adapted(lazy);
  }

  get kind(): 'lazy' {
    return 'lazy';
  }

  [Symbol.iterator](): ElementIterator<T> {
    return this.origin[Symbol.iterator]();
  }

  size(): number {
    return this.count(() => true);
  }

  override isEmpty(): boolean {
    return !this.traverse(() => true);
  }

  override getLast(): T | undefined {
    return this.origin.last === undefined ? super.getLast() : this.origin.last();
  }

  override asLazy(): LazyIterable<T> {
    return this;
  }

  override tap(procedure: Procedure<T>): this {
    return asResult(this.sameThrough(selecting(visiting(procedure), false)));
  }

  takeWhile(predicate: Predicate<T>): LazyIterable<T> {
    return this.sameThrough(takingWhile(predicate));
  }

  dropWhile(predicate: Predicate<T>): LazyIterable<T> {
    return this.sameThrough(droppingWhile(predicate));
  }

  distinctBy(fn: Function1<T, unknown>): LazyIterable<T> {
    return this.sameThrough(distinguishingBy(fn));
  }

  concatenate<U = T>(other: Iterable<U>, ...extra: []): LazyIterable<T | U> {
    checkOneIterable(other, extra);
    return new LazySequence(new Concatenation<T | U>([this.origin, LazySequence.sourceOf(other)]));
  }

  /** @internal Printing must not run the callbacks, or spend the source. */
  [INSPECT](): string {
    return 'LazyIterable [ <not evaluated> ]';
  }

  protected override runLoop<A, B, C>(loop: Loop<T, A, B, C>, a: A, b: B, c: C): boolean {
    return runLoopOn(this.origin, loop, a, b, c);
  }

  protected override source(): Source<T> {
    return this.origin;
  }

  protected override leastSize(): number {
    return 0;
  }

  protected range(from: number, to: number): LazyIterable<T> {
    return new LazySequence(from === to ? adapted<T>([]) : Pipeline.of(this.origin, slicing<T>(from, to)));
  }

  protected override selected(predicate: Predicate<T>, wanted: boolean): LazyIterable<T> {
    return this.sameThrough(selecting(predicate, wanted));
  }

  protected override collected<V>(fn: Function1<T, V>): LazyIterable<V> {
    return this.mappedThrough(collecting(fn));
  }

  protected override flatCollected<V>(fn: Function1<T, Iterable<V>>): LazyIterable<V> {
    return new LazySequence(flattened(this.origin, fn));
  }

  protected override sameThrough(stage: Stage<T, T>): LazyIterable<T> {
    return this.mappedThrough(stage);
  }

  protected override mappedThrough<V>(stage: Stage<T, V>): LazyIterable<V> {
    return new LazySequence(Pipeline.of(this.origin, stage));
  }

  protected override mappedFrom<V>(source: Source<V>): LazyIterable<V> {
    return new LazySequence(source);
  }

  protected override sequenceOf(source: Source<unknown>): LazyIterable<unknown> {
    return new LazySequence(source);
  }
}
