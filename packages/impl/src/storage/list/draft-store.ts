import type { Cursor, Step } from '../../traversal/cursor.js';
import type { Revision } from '../../traversal/revision.js';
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

  get revision(): Revision {
    return this.open.revision;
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

  /** It reads each element at its turn, so that a traversal finds out when the draft has ended. */
  override cursor(step: Step = 1, from: number = 0, to: number = this.size): Cursor<T> {
    return this.cursorByGet(step, from, to);
  }

  private get open(): ListStore<T> {
    return this.store ?? endedDraft();
  }
}
