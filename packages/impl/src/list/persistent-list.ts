import type { ImmutableList, ImmutableListKind, MutableList } from '@rich-collections/api';
import { ArrayStore } from '../storage/list/array-store.js';
import { AbstractImmutableList } from './abstract-immutable-list.js';

/** The immutable list. `Lists.immutable` makes these. */
export class PersistentList<T>
  extends AbstractImmutableList<T, ImmutableListKind, MutableList<T>>
  implements ImmutableList<T>
{
  private constructor(private readonly store: ArrayStore<T>) {
    super();
  }

  /** Takes over `elements`. */
  static of<T>(elements: T[]): ImmutableList<T> {
    return new PersistentList(new ArrayStore(elements));
  }

  protected get indexed(): ArrayStore<T> {
    return this.store;
  }
}
