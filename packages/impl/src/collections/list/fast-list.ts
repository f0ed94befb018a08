import type { ElementIterator, Function1, MutableList, MutableListKind, PredicateLike } from '@rich-collections/api';
import { fillWithResults } from '../../core/loops/transforming.js';
import { ArrayStore } from '../../storage/list/array-store.js';
import { ListStore } from '../../storage/list/list-store.js';
import type { Access } from '../../support/access.js';
import { addWhere, ArrayBuilder, newArray } from '../../support/arrays.js';
import { arrayOf, OwnedArray } from '../../support/bulk-arguments.js';
import { checkIndex, checkOneIterable } from '../../support/checks.js';
import { directConstructor } from '../../support/constructors.js';
import type { Loop } from '../../support/segments.js';
import { AbstractMutableList } from './abstract-mutable-list.js';

/** The mutable list, on a native array. `Lists.mutable` makes these. */
export class FastList<T> extends AbstractMutableList<T, MutableListKind> implements MutableList<T> {
  /** @internal */
  static readonly typeName: string = 'FastList';

  /** A list of a copy of `elements`. */
  constructor(elements?: Iterable<T>);
  /** @internal */
  constructor(store: ListStore<T>, access: Access);
  constructor(source: Iterable<T> = [], access: Access = 'mutable') {
    super(source instanceof ListStore ? source : new ArrayStore(arrayOf(source)), access);
  }

  /** A list of a copy of `elements`, or an empty one. */
  static newList<T>(elements?: Iterable<T>, ...extra: []): FastList<T> {
    checkOneIterable(elements, extra);
    return new FastList(elements);
  }

  /** A list of the arguments. */
  static newListWith<T>(...elements: T[]): FastList<T> {
    return new FastList(new OwnedArray(elements));
  }

  // These repeat the inherited methods. Those serve every class of store, so the engine cannot inline their calls.
  override size(): number {
    return this.store.size;
  }

  override isEmpty(): boolean {
    return this.store.size === 0;
  }

  override getFirst(): T | undefined {
    const { store } = this;
    return store.size === 0 ? undefined : store.get(0);
  }

  override getLast(): T | undefined {
    const { store } = this;
    return store.size === 0 ? undefined : store.get(store.size - 1);
  }

  override [Symbol.iterator](): ElementIterator<T> {
    return this.store[Symbol.iterator]();
  }

  override get(index: number): T {
    const { store } = this;
    return store.get(checkIndex(index, store.size));
  }

  override add(element: T): boolean {
    this.storeFor('add').push(element);
    return true;
  }

  protected override sameOf(elements: T[]): MutableList<T> {
    return this.listOf(elements);
  }

  protected override listOf<V>(elements: V[]): MutableList<V> {
    return fastListOf(elements);
  }

  protected over(store: ListStore<T>, access: Access): MutableList<T> {
    return new FastListOver(store, access);
  }

  /** It calls `loop` itself where it can, so that the engine sees which loop runs and inlines it. */
  protected override runLoop<A, B, C>(loop: Loop<T, A, B, C>, a: A, b: B, c: C): boolean {
    const { store } = this;
    return store instanceof ArrayStore ? loop(store, a, b, c) : store.runLoop(loop, a, b, c);
  }

  protected override runLoopOnRuns<A, B, C>(loop: Loop<T, A, B, C>, a: A, b: B, c: C): boolean {
    const { store } = this;
    return store instanceof ArrayStore ? loop(store, a, b, c) : store.runLoop(loop, a, b, c);
  }

  // For a short list, the calls of the hooks in the inherited methods would cost as much as the loop.
  protected override selected(predicate: PredicateLike<T>, wanted: boolean): unknown {
    const { store } = this;
    if (!(store instanceof ArrayStore)) return super.selected(predicate, wanted);
    const kept = new ArrayBuilder<T>();
    addWhere(store, predicate, wanted, kept);
    return fastListOf(kept.finish());
  }

  protected override collected<V>(fn: Function1<T, V>): unknown {
    const { store } = this;
    if (!(store instanceof ArrayStore)) return super.collected(fn);
    const results = newArray<V>(store.size);
    fillWithResults(store, fn, results, { filled: 0 });
    return fastListOf(results);
  }
}

export const FastListOver: new <T>(store: ListStore<T>, access: Access) => FastList<T> =
  /* @__PURE__ */ directConstructor(FastList, function (store, access) {
    this.store = store;
    this.access = access;
  });

/** A mutable list that takes over `elements`. */
export function fastListOf<T>(elements: T[]): FastList<T> {
  return new FastListOver(new ArrayStore(elements), 'mutable');
}
