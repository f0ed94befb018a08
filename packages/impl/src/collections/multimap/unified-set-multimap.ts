import type { Entries, ImmutableSetMultimap, MutableSetMultimap, MutableSetMultimapKind } from '@rich-collections/api';
import { HashKeyTable } from '../../storage/hash/hash-table.js';
import type { Access } from '../../support/access.js';
import { checkOneIterable } from '../../support/checks.js';
import { AbstractMutableMultimap } from './abstract-mutable-multimap.js';
import { SetGroup } from './group.js';
import { Groups } from './groups.js';

/** The mutable multimap that keeps each key's values in a set. `Multimaps.mutable.set` makes these. */
export class UnifiedSetMultimap<K, V>
  extends AbstractMutableMultimap<K, V, MutableSetMultimapKind, ImmutableSetMultimap<K, V>>
  implements MutableSetMultimap<K, V>
{
  /** @internal */
  static readonly typeName: string = 'UnifiedSetMultimap';

  /** A multimap of a copy of `entries`. */
  constructor(entries?: Entries<K, V>);
  /** @internal */
  constructor(groups: Groups<K, V>, access?: Access);
  constructor(source: Entries<K, V> | Groups<K, V> = [], access: Access = 'mutable') {
    super(source instanceof Groups ? source : Groups.of(source, new SetGroup(new HashKeyTable<V>(), 'set')), access);
  }

  /** A multimap of a copy of `entries`, or an empty one. */
  static newMultimap<K, V>(entries?: Entries<K, V>, ...extra: []): UnifiedSetMultimap<K, V> {
    checkOneIterable(entries, extra);
    return new UnifiedSetMultimap(entries);
  }

  protected over<Key>(groups: Groups<Key, V>, access: Access): MutableSetMultimap<Key, V> {
    return new UnifiedSetMultimap(groups, access);
  }
}
