import type {
  ElementIterator,
  Function1,
  Function2,
  LazyIterable,
  LazyKind,
  PredicateLike,
  Procedure,
} from '@rich-collections/api';
import { AbstractOrderedIterable } from '../../core/abstract-ordered-iterable.js';
import { nameClass } from '../../support/brands.js';
import { visiting } from '../../support/callbacks.js';
import { checkFunction, checkKeyFunction, checkLimit, checkOneIterable } from '../../support/checks.js';
import { isRichIterable } from '../../support/kinds.js';
import { asResult } from '../../support/results.js';
import { INSPECT, UNEVALUATED } from '../../text/inspection.js';
import { Concatenation } from '../../traversal/concatenation.js';
import type { Cursor, Source } from '../../traversal/cursor.js';
import { iterateAndClose } from '../../traversal/iterators.js';
import { Pipeline } from '../../traversal/pipeline.js';
import { adapted, flattened, lastOf } from '../../traversal/sources.js';
import { droppingLast, droppingWhile, selecting, slicing, takingWhile, type Stage } from '../../traversal/stages.js';
import { guardedAgainstOverflow, LONG_CHAIN } from './overflow.js';

/** The lazy iterable: where a collection would run a stage, this adds it to a pipeline. */
export class LazySequence<T> extends AbstractOrderedIterable<T, LazyKind> implements LazyIterable<T> {
  constructor(private readonly upstream: Source<T>) {
    super();
  }

  /** Any iterable as a source. One of ours is traversed directly, without an iterator. */
  private static sourceOf<T>(values: Iterable<T>): Source<T> {
    const lazy = isRichIterable(values) ? values.asLazy() : values;
    return lazy instanceof LazySequence ? lazy.upstream : adapted(lazy);
  }

  static concatenation<T>(parts: readonly Iterable<T>[]): LazyIterable<T> {
    return new LazySequence(new Concatenation(parts.map((part) => LazySequence.sourceOf(part))));
  }

  /** A live view of any iterable. */
  static viewOf<T>(values: Iterable<T>): LazyIterable<T> {
    return new LazySequence(LazySequence.sourceOf(values));
  }

  /** @internal */
  get chainLength(): number | undefined {
    return this.upstream.chainLength;
  }

  get kind(): 'lazy' {
    return 'lazy';
  }

  /** A plain view of a collection has nothing to close, and notices a change from now on, as the collection's iterator does. */
  override [Symbol.iterator](): ElementIterator<T> {
    return this.chainLength === undefined ? super[Symbol.iterator]() : iterateAndClose(this);
  }

  /** @internal */
  openCursor(): Cursor<T> {
    const { upstream } = this;
    return (upstream.chainLength ?? 0) < LONG_CHAIN ? upstream.openCursor() : guardedAgainstOverflow(upstream);
  }

  size(): number {
    return this.count(() => true);
  }

  override isEmpty(): boolean {
    return !this.openCursor().some(() => true);
  }

  override getFirst(): T | undefined {
    return this.upstream.getFirst === undefined ? super.getFirst() : this.upstream.getFirst();
  }

  override getLast(): T | undefined {
    return this.upstream.getLast === undefined ? super.getLast() : this.upstream.getLast();
  }

  override toArray(): T[] {
    return this.upstream.toArray?.() ?? super.toArray();
  }

  override forEach(procedure: Procedure<T>): void {
    if (!(this.upstream instanceof Pipeline)) return super.forEach(procedure);
    checkFunction(procedure);
    this.injectInto<unknown>(undefined, (_, each) => procedure(each));
  }

  override injectInto<A>(initial: A, fn: Function2<A, T, A>): A {
    const { upstream } = this;
    const isShortPipeline = upstream instanceof Pipeline && upstream.chainLength < LONG_CHAIN;
    return isShortPipeline ? upstream.fold(initial, checkFunction(fn)) : super.injectInto(initial, fn);
  }

  override asLazy(): LazyIterable<T> {
    return this;
  }

  override tap(procedure: Procedure<T>): this {
    return asResult(this.defer(selecting(visiting(procedure), false)));
  }

  override takeLast(count: number): LazyIterable<T> {
    // Neither none nor all of the elements need be held.
    const needsEnd = checkLimit(count) > 0 && count < Infinity;
    return needsEnd ? new LazySequence(lastOf(this.upstream, count)) : this.partBetween(0, count);
  }

  override dropLast(count: number): LazyIterable<T> {
    return this.defer(droppingLast(count));
  }

  takeWhile(predicate: PredicateLike<T>): LazyIterable<T> {
    return this.defer(takingWhile(predicate));
  }

  dropWhile(predicate: PredicateLike<T>): LazyIterable<T> {
    return this.defer(droppingWhile(predicate));
  }

  distinctBy(fn: Function1<T, unknown>): LazyIterable<T> {
    return this.distinctKeys(checkKeyFunction(fn));
  }

  concatenate<U = T>(other: Iterable<U>, ...extra: []): LazyIterable<T | U> {
    checkOneIterable(other, extra);
    return LazySequence.concatenation<T | U>([this, other]);
  }

  /** @internal Printing must not run the callbacks, or spend the source. */
  [INSPECT](): string {
    return UNEVALUATED;
  }

  protected override asSource(): Source<T> {
    return this.upstream;
  }

  protected override defer<V>(stage: Stage<T, V>): LazyIterable<V> {
    return new LazySequence(new Pipeline(this.upstream, stage));
  }

  protected override leastSize(): number {
    return 0;
  }

  protected partBetween(from: number, to: number): LazyIterable<T> {
    return this.defer(slicing(from, to));
  }

  protected override flatCollected<V>(fn: Function1<T, Iterable<V>>): LazyIterable<V> {
    return new LazySequence(flattened(this.upstream, fn));
  }
}
nameClass(LazySequence, 'LazySequence');
