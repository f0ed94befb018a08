import type { ElementIterator, Function1, LazyIterable, LazyKind, Predicate, Procedure } from '@rich-collections/api';
import { AbstractOrderedIterable } from '../../core/abstract-ordered-iterable.js';
import { adapted } from '../../core/sources.js';
import { distinguishing, droppingWhile, selecting, slicing, takingWhile, type Stage } from '../../core/stages.js';
import { visiting } from '../../support/callbacks.js';
import { INSPECT } from '../../support/inspection.js';
import { isRichIterable } from '../../support/kinds.js';
import { asResult } from '../../support/results.js';
import type { Source, Visitor } from '../../support/traversal.js';
import { Concatenation } from './concatenation.js';
import { Pipeline } from './pipeline.js';

/** The lazy iterable: where a collection would run a stage, this adds it to a pipeline. */
export class LazySequence<T> extends AbstractOrderedIterable<T, LazyKind> implements LazyIterable<T> {
  static readonly typeName: string = 'LazySequence';

  constructor(private readonly recipe: Source<T>) {
    super();
  }

  /** Any iterable as a source. One of ours is traversed directly, without an iterator. */
  static sourceOf<T>(values: Iterable<T>): Source<T> {
    const lazy = isRichIterable(values) ? values.asLazy() : values;
    return lazy instanceof LazySequence ? lazy.recipe : adapted(lazy);
  }

  get kind(): 'lazy' {
    return 'lazy';
  }

  [Symbol.iterator](): ElementIterator<T> {
    return this.recipe[Symbol.iterator]();
  }

  size(): number {
    return this.count(() => true);
  }

  override isEmpty(): boolean {
    return !this.traverse(() => true);
  }

  override asLazy(): LazyIterable<T> {
    return this;
  }

  override tap(procedure: Procedure<T>): this {
    const visit = visiting(procedure);
    return asResult(this.sameThrough((emit) => (each) => visit(each) || emit(each)));
  }

  takeWhile(predicate: Predicate<T>): LazyIterable<T> {
    return new LazySequence(Pipeline.of(this.recipe, takingWhile(predicate), true));
  }

  dropWhile(predicate: Predicate<T>): LazyIterable<T> {
    return this.sameThrough(droppingWhile(predicate));
  }

  distinctBy(fn: Function1<T, unknown>): LazyIterable<T> {
    return this.sameThrough(distinguishing(fn));
  }

  concatenate<U = T>(other: Iterable<U>): LazyIterable<T | U> {
    return new LazySequence(new Concatenation<T | U>([this.recipe, LazySequence.sourceOf(other)]));
  }

  /** @internal Printing must not run the callbacks, or spend the source. */
  [INSPECT](): string {
    return 'LazyIterable [ <not evaluated> ]';
  }

  protected override traverse(visit: Visitor<T>): boolean {
    return this.recipe.traverse(visit);
  }

  protected override source(): Source<T> {
    return this.recipe;
  }

  protected override leastSize(): number {
    return 0;
  }

  protected range(from: number, to: number): LazyIterable<T> {
    return new LazySequence(
      from === to ? adapted<T>([]) : Pipeline.of(this.recipe, slicing<T>(from, to), to < Infinity),
    );
  }

  /** A chain most often starts with `select`, which a source may be able to apply within its own loop. */
  protected override selected(predicate: Predicate<T>): LazyIterable<T> {
    const { recipe } = this;
    const staged = Pipeline.of(recipe, selecting(predicate));
    const traverse = recipe.traverseWhere?.bind(recipe, predicate);
    return new LazySequence(traverse ? { traverse, [Symbol.iterator]: () => staged[Symbol.iterator]() } : staged);
  }

  protected override sameThrough(stage: Stage<T, T>): LazyIterable<T> {
    return this.mappedThrough(stage);
  }

  protected override mappedThrough<V>(stage: Stage<T, V>): LazyIterable<V> {
    return new LazySequence(Pipeline.of(this.recipe, stage));
  }

  protected override mappedFrom<V>(source: Source<V>): LazyIterable<V> {
    return new LazySequence(source);
  }

  protected override sequenceOf(source: Source<unknown>): LazyIterable<unknown> {
    return new LazySequence(source);
  }
}
