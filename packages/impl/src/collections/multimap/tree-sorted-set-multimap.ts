import type {
  Comparator,
  Entries,
  ImmutableSortedSetMultimap,
  MutableSortedSetMultimap,
  MutableSortedSetMultimapKind,
} from '@rich-collections/api';
import { TreeTable } from '../../storage/btree/tree-table.js';
import type { Access } from '../../support/access.js';
import { contentsAndOrder } from '../sorted/arguments.js';
import { AbstractSortedMultimap } from './abstract-sorted-multimap.js';
import { SetGroup } from './group.js';
import { Groups } from './groups.js';

/** The mutable multimap that keeps each key's values in a sorted set. `Multimaps.mutable.sortedSet` makes these. */
export class TreeSortedSetMultimap<K, V>
  extends AbstractSortedMultimap<K, V, MutableSortedSetMultimapKind, ImmutableSortedSetMultimap<K, V>>
  implements MutableSortedSetMultimap<K, V>
{
  /** @internal */
  static readonly typeName: string = 'TreeSortedSetMultimap';

  /** A multimap of a copy of `entries`, with its values in the order of `comparator` or in natural order. */
  constructor(entries?: Entries<K, V>, comparator?: Comparator<V>);
  /** @internal */
  constructor(groups: Groups<K, V>, comparator?: undefined, access?: Access);
  constructor(source: Entries<K, V> | Groups<K, V> = [], comparator?: Comparator<V>, access: Access = 'mutable') {
    super(
      source instanceof Groups ? source : Groups.of(source, new SetGroup<V>(TreeTable.by(comparator), 'sortedSet')),
      access,
    );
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

  protected over<Key>(groups: Groups<Key, V>, access: Access): MutableSortedSetMultimap<Key, V> {
    return new TreeSortedSetMultimap(groups, undefined, access);
  }
}
