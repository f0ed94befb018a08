import { checkAccess } from '../../support/access.js';
import { UNCHANGING, type Revision } from '../../traversal/revision.js';
import { ArrayStore } from './array-store.js';
import { ListStore } from './list-store.js';

/** A store that cannot be changed by index. Only unmodifiable views are made of one, so its refusal is a last resort. */
export abstract class ReadOnlyStore<T> extends ListStore<T> {
  get revision(): Revision {
    return UNCHANGING;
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
