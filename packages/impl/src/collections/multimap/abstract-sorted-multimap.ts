import type {
  Comparator,
  ImmutableCollection,
  ImmutableMultimap,
  MultimapKind,
  SortedOps,
} from '@rich-collections/api';
import type { PersistentTable } from '../../storage/table/persistent-table.js';
import { nameClass } from '../../support/brands.js';
import { AbstractMutableMultimap } from './abstract-mutable-multimap.js';
import { PersistentMultimap, type Layout } from './persistent-multimap.js';

/** The comparator of a sorted multimap is that of its empty collection of values, which is a sorted set or bag. */
function comparatorOf<V>(noValues: Iterable<V>): Comparator<V> | undefined {
  return (noValues as Iterable<V> & SortedOps<V>).comparator();
}

/** The immutable multimap of sorted sets or of sorted bags. `Multimaps.immutable` makes these. */
class PersistentSortedMultimap<K, V> extends PersistentMultimap<K, V> implements SortedOps<V> {
  comparator(): Comparator<V> | undefined {
    return comparatorOf(this.noValues);
  }

  protected override over(
    groups: PersistentTable<K, ImmutableCollection<V>>,
    size: number,
    layout: Layout<V>,
  ): ImmutableMultimap<K, V> {
    return new PersistentSortedMultimap(groups, size, layout);
  }
}
nameClass(PersistentSortedMultimap, 'ImmutableSortedMultimap');

/** What the mutable multimaps of sorted sets and of sorted bags share. */
export abstract class AbstractSortedMultimap<K, V, M extends MultimapKind, Frozen>
  extends AbstractMutableMultimap<K, V, M, Frozen>
  implements SortedOps<V>
{
  comparator(): Comparator<V> | undefined {
    return comparatorOf(this.noValues);
  }

  protected override get immutableClass(): typeof PersistentMultimap {
    return PersistentSortedMultimap;
  }
}
