import type {
  Entries,
  ImmutableBagMultimap,
  MutableBagMultimap,
  MutableBagMultimapKind,
  MutableCollection,
} from '@rich-collections/api';
import { make } from '../../core/makers.js';
import { BagGroup } from '../../storage/multimap/group.js';
import { Groups } from '../../storage/multimap/groups.js';
import { Tally } from '../../storage/tally/tally.js';
import type { Access } from '../../support/access.js';
import { nameClass } from '../../support/brands.js';
import { checkOneIterable } from '../../support/checks.js';
import { AbstractMutableMultimap } from './abstract-mutable-multimap.js';

/** The mutable multimap that keeps each key's values in a bag. `Multimaps.mutable.bag` makes these. */
export class HashBagMultimap<K, V>
  extends AbstractMutableMultimap<K, V, MutableBagMultimapKind, ImmutableBagMultimap<K, V>>
  implements MutableBagMultimap<K, V>
{
  /** A multimap of a copy of `entries`. */
  constructor(entries?: Entries<K, V>);
  /** @internal */
  constructor(groups: Groups<K, V>, access?: Access);
  constructor(source: Entries<K, V> | Groups<K, V> = [], access: Access = 'mutable') {
    super(source instanceof Groups ? source : Groups.of(source, new BagGroup(new Tally<V>())), access);
  }

  /** A multimap of a copy of `entries`, or an empty one. */
  static newMultimap<K, V>(entries?: Entries<K, V>, ...extra: []): HashBagMultimap<K, V> {
    checkOneIterable(entries, extra);
    return new HashBagMultimap(entries);
  }

  putOccurrences(key: K, value: V, occurrences: number): void {
    this.groupsFor('add').putOccurrences(key, value, occurrences);
  }

  protected over<Key>(groups: Groups<Key, V>, access: Access): HashBagMultimap<Key, V> {
    return new HashBagMultimap(groups, access);
  }

  protected collectionOf({ tally }: BagGroup<V>, access: Access = 'mutable'): MutableCollection<V> {
    return make.bag(tally, access);
  }
}
nameClass(HashBagMultimap, 'HashBagMultimap');
