import { ConcurrentModificationError, type ElementIterator } from '@rich-collections/api';
import type { Loop } from '../../support/segments.js';
import { ListStore } from './list-store.js';

/**
 * A live range of another store, for `subList`. It reads the root store directly however deeply it is nested, and is
 * stale once the root's structure has changed other than through it or a slice of it.
 */
export class SliceStore<T> extends ListStore<T> {
  private readonly root: ListStore<T>;
  private readonly offset: number;
  private length: number;
  readonly #parent: SliceStore<T> | undefined;
  #rootVersion: number;

  constructor(source: ListStore<T>, from: number, to: number) {
    super();
    const parent = source instanceof SliceStore ? source : undefined;
    this.root = parent?.root ?? source;
    this.offset = (parent?.offset ?? 0) + from;
    this.length = to - from;
    this.#parent = parent;
    this.#rootVersion = source.version;
  }

  get size(): number {
    this.checkFresh();
    return this.length;
  }

  get version(): number {
    this.checkFresh();
    return this.#rootVersion;
  }

  override get isAdapted(): boolean {
    return this.root.isAdapted;
  }

  get(index: number): T {
    return this.root.get(this.offset + index);
  }

  set(index: number, element: T): void {
    this.root.set(this.offset + index, element);
  }

  splice(index: number, count: number, elements: T[]): void {
    this.checkFresh();
    const growth = elements.length - count;
    this.root.splice(this.offset + index, count, elements);
    this.follow(growth);
    for (let slice = this.#parent; slice !== undefined; slice = slice.#parent) slice.follow(growth);
  }

  create(elements: T[]): ListStore<T> {
    return this.root.create(elements);
  }

  override slice(from: number, to: number): T[] {
    return this.root.slice(this.offset + from, this.offset + to);
  }

  /** Any change of size through this slice is one of the root too, so the root's own check is enough. */
  override runLoopOver<A, B, C>(
    from: number,
    to: number,
    step: 1 | -1,
    loop: Loop<T, A, B, C>,
    a: A,
    b: B,
    c: C,
  ): boolean {
    return this.root.runLoopOver(this.offset + from, this.offset + to, step, loop, a, b, c);
  }

  override iterateOver(from: number, to: number, step: 1 | -1): ElementIterator<T> {
    return this.root.iterateOver(this.offset + from, this.offset + to, step);
  }

  private follow(growth: number): void {
    this.length += growth;
    this.#rootVersion = this.root.version;
  }

  private checkFresh(): void {
    if (this.root.version !== this.#rootVersion) {
      throw new ConcurrentModificationError('This subList is stale, as its list has changed size: take a new one');
    }
  }
}
