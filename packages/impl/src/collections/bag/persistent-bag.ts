import type { ImmutableBag, ImmutableBagKind, MutableBag } from '@rich-collections/api';
import type { PersistentTable } from '../../storage/table/persistent-table.js';
import type { Tally } from '../../storage/tally/tally.js';
import { nameClass } from '../../support/brands.js';
import { AbstractImmutableBag } from './abstract-immutable-bag.js';
import { HashBag } from './hash-bag.js';

/** The immutable hash bag, in insertion order. `Bags.immutable` makes these. */
export class PersistentBag<T>
  extends AbstractImmutableBag<T, ImmutableBagKind, MutableBag<T>>
  implements ImmutableBag<T>
{
  override toImmutableBag(): ImmutableBag<T> {
    return this.followsDefaultRule ? this : super.toImmutableBag();
  }

  protected over(counts: PersistentTable<T, number>, size: number): ImmutableBag<T> {
    return new PersistentBag(counts, size);
  }

  protected draftOver(tally: Tally<T>): MutableBag<T> {
    return new HashBag(tally);
  }
}
nameClass(PersistentBag, 'ImmutableBag');
