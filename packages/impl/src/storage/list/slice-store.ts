import { ConcurrentModificationError } from '@rich-collections/api';
import type { Cursor, Step } from '../../traversal/cursor.js';
import type { Revision } from '../../traversal/revision.js';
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
  #rootStructure: number;

  constructor(source: ListStore<T>, from: number, to: number) {
    super();
    const parent = source instanceof SliceStore ? source : undefined;
    this.root = parent?.root ?? source;
    this.offset = (parent?.offset ?? 0) + from;
    this.length = to - from;
    this.#parent = parent;
    this.#rootStructure = source.revision.structure;
  }

  get size(): number {
    this.checkFresh();
    return this.length;
  }

  get revision(): Revision {
    this.checkFresh();
    return this.root.revision;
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
  override cursor(step: Step = 1, from: number = 0, to: number = this.size): Cursor<T> {
    return this.root.cursor(step, this.offset + from, this.offset + to);
  }

  private follow(growth: number): void {
    this.length += growth;
    this.#rootStructure = this.root.revision.structure;
  }

  private checkFresh(): void {
    if (this.root.revision.structure !== this.#rootStructure) {
      throw new ConcurrentModificationError('This subList is stale, as its list has changed size: take a new one');
    }
  }
}
