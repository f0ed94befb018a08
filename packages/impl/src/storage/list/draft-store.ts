import { endedDraft, type Draft } from '../draft/draft.js';
import { ListStore } from './list-store.js';

/** The store behind a list's draft. It passes each call on to another store, until it is closed. */
export class DraftStore<T> extends ListStore<T> {
  private lastRead: T | undefined = undefined;

  private constructor(private store: ListStore<T> | undefined) {
    super();
  }

  /** A draft that edits `store`, and gives what `finish` then makes of it. */
  static over<T, Result>(store: ListStore<T>, finish: () => Result): Draft<ListStore<T>, Result> {
    const storage = new DraftStore(store);
    return {
      storage,
      finish,
      close: () => (storage.store = storage.lastRead = undefined),
      hasJustGiven: (value) => value === storage.lastRead,
    };
  }

  get size(): number {
    return this.open.size;
  }

  get version(): number {
    return this.open.version;
  }

  get(index: number): T {
    return (this.lastRead = this.open.get(index));
  }

  set(index: number, element: T): void {
    this.open.set(index, element);
  }

  override push(element: T): void {
    this.open.push(element);
  }

  splice(index: number, count: number, elements: T[]): void {
    this.open.splice(index, count, elements);
  }

  create(elements: T[]): ListStore<T> {
    return this.open.create(elements);
  }

  override slice(from: number, to: number): T[] {
    return this.open.slice(from, to);
  }

  private get open(): ListStore<T> {
    return this.store ?? endedDraft();
  }
}
