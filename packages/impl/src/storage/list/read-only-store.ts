import { checkAccess } from '../../support/access.js';
import { ArrayStore } from './array-store.js';
import { ListStore, type Indexed } from './list-store.js';

/** A store that reads elements which someone else keeps, so that a view can be taken of them. */
export class ReadOnlyStore<T> extends ListStore<T> {
  constructor(private readonly indexed: Indexed<T>) {
    super();
  }

  get size(): number {
    return this.indexed.size;
  }

  get version(): number {
    return this.indexed.version;
  }

  get(index: number): T {
    return this.indexed.get(index);
  }

  set(): void {
    checkAccess('unmodifiable', 'replace', 'list');
  }

  splice(): void {
    this.set();
  }

  create(elements: T[]): ListStore<T> {
    return new ArrayStore(elements);
  }
}
