import type {
  Comparator,
  Entries,
  ImmutableSortedSetMultimap,
  MutableCollection,
  MutableSortedSetMultimap,
  MutableSortedSetMultimapKind,
} from '@rich-collections/api';
import { make } from '../../core/makers.js';
import { TreeTable } from '../../storage/btree/tree-table.js';
import { SetGroup } from '../../storage/multimap/group.js';
import { Groups } from '../../storage/multimap/groups.js';
import type { Access } from '../../support/access.js';
import { nameClass } from '../../support/brands.js';
import { contentsAndOrder } from '../sorted/arguments.js';
import { AbstractSortedMultimap } from './abstract-sorted-multimap.js';

/** The mutable multimap that keeps each key's values in a sorted set. `Multimaps.mutable.sortedSet` makes these. */
export class TreeSortedSetMultimap<K, V>
  extends AbstractSortedMultimap<K, V, MutableSortedSetMultimapKind, ImmutableSortedSetMultimap<K, V>>
  implements MutableSortedSetMultimap<K, V>
{
  /** A multimap of a copy of `entries`, with its values in the order of `comparator` or in natural order. */
  constructor(entries?: Entries<K, V>, comparator?: Comparator<V>);
  /** @internal */
  constructor(groups: Groups<K, V>, comparator?: undefined, access?: Access);
  constructor(source: Entries<K, V> | Groups<K, V> = [], comparator?: Comparator<V>, access: Access = 'mutable') {
    super(source instanceof Groups ? source : Groups.of(source, new SetGroup<V>(TreeTable.by(comparator))), access);
  }

  /** A multimap of a copy of `entries`, or an empty one, in the order of `comparator` or in natural order. */
  static newMultimap<K, V>(entries?: Entries<K, V>, comparator?: Comparator<V>): TreeSortedSetMultimap<K, V>;
  /** The same, with the comparator first. */
  static newMultimap<K, V>(comparator: Comparator<V>, entries?: Entries<K, V>): TreeSortedSetMultimap<K, V>;
  static newMultimap<K, V>(
    first?: Entries<K, V> | Comparator<V>,
    second?: Entries<K, V> | Comparator<V>,
  ): TreeSortedSetMultimap<K, V> {
    return new TreeSortedSetMultimap(...contentsAndOrder<Entries<K, V>, V>(first, second));
  }

  protected over<Key>(groups: Groups<Key, V>, access: Access): TreeSortedSetMultimap<Key, V> {
    return new TreeSortedSetMultimap(groups, undefined, access);
  }

  protected collectionOf({ table }: SetGroup<V>, access: Access = 'mutable'): MutableCollection<V> {
    return make.sortedSet(table, access);
  }
}
nameClass(TreeSortedSetMultimap, 'TreeSortedSetMultimap');
