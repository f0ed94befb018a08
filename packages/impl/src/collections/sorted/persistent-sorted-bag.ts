import type { Comparator, ImmutableSortedBag, ImmutableSortedBagKind, MutableSortedBag } from '@rich-collections/api';
import type { PersistentTable } from '../../storage/table/persistent-table.js';
import { Tally } from '../../storage/tally/tally.js';
import { nameClass } from '../../support/brands.js';
import { AbstractImmutableBag } from '../bag/abstract-immutable-bag.js';
import { withSortedBagOps } from './sorted-bag-layer.js';
import { TreeBag } from './tree-bag.js';

/** The immutable sorted bag. `SortedBags.immutable` makes these. */
export class PersistentSortedBag<T>
  extends withSortedBagOps(AbstractImmutableBag)<T, ImmutableSortedBagKind, MutableSortedBag<T>>
  implements ImmutableSortedBag<T>
{
  override newWith(element: T): ImmutableSortedBag<T> {
    return this.adjusted(element, 1);
  }

  override newWithout(element: T): ImmutableSortedBag<T> {
    return this.adjusted(element, -1);
  }

  override toImmutableSortedBag(comparator?: Comparator<T>): ImmutableSortedBag<T> {
    return comparator === this.comparator() ? this : super.toImmutableSortedBag(comparator);
  }

  protected over(counts: PersistentTable<T, number>, size: number): ImmutableSortedBag<T> {
    return new PersistentSortedBag(counts, size);
  }

  protected draftOver(tally: Tally<T>): MutableSortedBag<T> {
    return new TreeBag(tally);
  }

  /** One search both reads and writes the count: under an inconsistent comparator, two could end at different runs. */
  private adjusted(element: T, change: number): ImmutableSortedBag<T> {
    const tally = new Tally(this.counts.copy(), this.size());
    tally.adjust(element, change);
    return tally.size === this.size() ? this : this.sameOver(tally);
  }
}
nameClass(PersistentSortedBag, 'ImmutableSortedBag');
