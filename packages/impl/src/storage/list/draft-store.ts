import { Lease } from '../draft/lease.js';
import { ListStore } from './list-store.js';

/** The store behind a `withMutations` draft: it notes whether anything changed, and stops working with its lease. */
export class DraftStore<T> extends ListStore<T> {
  #changed: boolean = false;

  private constructor(private readonly lease: Lease<ListStore<T>>) {
    super();
  }

  /** Lends `store` to `edit`, and tells whether a call changed anything. */
  static edit<T>(store: ListStore<T>, edit: (draft: ListStore<T>) => unknown): boolean {
    const draft = new DraftStore(new Lease(store));
    draft.lease.during(() => edit(draft));
    return draft.#changed;
  }

  get size(): number {
    return this.lease.get().size;
  }

  get version(): number {
    return this.lease.get().version;
  }

  get(index: number): T {
    return this.lease.get().get(index);
  }

  set(index: number, element: T): void {
    if (Object.is(this.get(index), element)) return;
    this.lease.get().set(index, element);
    this.#changed = true;
  }

  override push(element: T): void {
    this.lease.get().push(element);
    this.#changed = true;
  }

  splice(index: number, count: number, elements: T[]): void {
    if (count === elements.length && elements.every((each, i) => Object.is(this.get(index + i), each))) return;
    this.lease.get().splice(index, count, elements);
    this.#changed = true;
  }

  create(elements: T[]): ListStore<T> {
    return this.lease.get().create(elements);
  }

  override slice(from: number, to: number): T[] {
    return this.lease.get().slice(from, to);
  }
}
