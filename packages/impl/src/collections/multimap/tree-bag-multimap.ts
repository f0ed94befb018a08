import type {
  Comparator,
  Entries,
  ImmutableSortedBagMultimap,
  MutableCollection,
  MutableSortedBagMultimap,
  MutableSortedBagMultimapKind,
} from '@rich-collections/api';
import { make } from '../../core/makers.js';
import { TreeTable } from '../../storage/btree/tree-table.js';
import { BagGroup } from '../../storage/multimap/group.js';
import { Groups } from '../../storage/multimap/groups.js';
import { Tally } from '../../storage/tally/tally.js';
import type { Access } from '../../support/access.js';
import { nameClass } from '../../support/brands.js';
import { contentsAndOrder } from '../sorted/arguments.js';
import { AbstractSortedMultimap } from './abstract-sorted-multimap.js';

/** The mutable multimap that keeps each key's values in a sorted bag. `Multimaps.mutable.sortedBag` makes these. */
export class TreeBagMultimap<K, V>
  extends AbstractSortedMultimap<K, V, MutableSortedBagMultimapKind, ImmutableSortedBagMultimap<K, V>>
  implements MutableSortedBagMultimap<K, V>
{
  /** A multimap of a copy of `entries`, with its values in the order of `comparator` or in natural order. */
  constructor(entries?: Entries<K, V>, comparator?: Comparator<V>);
  /** @internal */
  constructor(groups: Groups<K, V>, comparator?: undefined, access?: Access);
  constructor(source: Entries<K, V> | Groups<K, V> = [], comparator?: Comparator<V>, access: Access = 'mutable') {
    super(
      source instanceof Groups ? source : Groups.of(source, new BagGroup(new Tally<V>(TreeTable.by(comparator)))),
      access,
    );
  }

  /** A multimap of a copy of `entries`, or an empty one, in the order of `comparator` or in natural order. */
  static newMultimap<K, V>(entries?: Entries<K, V>, comparator?: Comparator<V>): TreeBagMultimap<K, V>;
  /** The same, with the comparator first. */
  static newMultimap<K, V>(comparator: Comparator<V>, entries?: Entries<K, V>): TreeBagMultimap<K, V>;
  static newMultimap<K, V>(
    first?: Entries<K, V> | Comparator<V>,
    second?: Entries<K, V> | Comparator<V>,
  ): TreeBagMultimap<K, V> {
    return new TreeBagMultimap(...contentsAndOrder<Entries<K, V>, V>(first, second));
  }

  putOccurrences(key: K, value: V, occurrences: number): void {
    this.groupsFor('add').putOccurrences(key, value, occurrences);
  }

  protected over<Key>(groups: Groups<Key, V>, access: Access): TreeBagMultimap<Key, V> {
    return new TreeBagMultimap(groups, undefined, access);
  }

  protected collectionOf({ tally }: BagGroup<V>, access: Access = 'mutable'): MutableCollection<V> {
    return make.sortedBag(tally, access);
  }
}
nameClass(TreeBagMultimap, 'TreeBagMultimap');
