import type {
  Entries,
  ImmutableSetMultimap,
  MutableCollection,
  MutableSetMultimap,
  MutableSetMultimapKind,
} from '@rich-collections/api';
import { make } from '../../core/makers.js';
import { newKeyTable } from '../../storage/hash/keys.js';
import { SetGroup } from '../../storage/multimap/group.js';
import { Groups } from '../../storage/multimap/groups.js';
import type { Access } from '../../support/access.js';
import { nameClass } from '../../support/brands.js';
import { checkOneIterable } from '../../support/checks.js';
import { AbstractMutableMultimap } from './abstract-mutable-multimap.js';

/** The mutable multimap that keeps each key's values in a set. `Multimaps.mutable.set` makes these. */
export class UnifiedSetMultimap<K, V>
  extends AbstractMutableMultimap<K, V, MutableSetMultimapKind, ImmutableSetMultimap<K, V>>
  implements MutableSetMultimap<K, V>
{
  /** A multimap of a copy of `entries`. */
  constructor(entries?: Entries<K, V>);
  /** @internal */
  constructor(groups: Groups<K, V>, access?: Access);
  constructor(source: Entries<K, V> | Groups<K, V> = [], access: Access = 'mutable') {
    super(source instanceof Groups ? source : Groups.of(source, new SetGroup(newKeyTable<V>())), access);
  }

  /** A multimap of a copy of `entries`, or an empty one. */
  static newMultimap<K, V>(entries?: Entries<K, V>, ...extra: []): UnifiedSetMultimap<K, V> {
    checkOneIterable(entries, extra);
    return new UnifiedSetMultimap(entries);
  }

  protected over<Key>(groups: Groups<Key, V>, access: Access): UnifiedSetMultimap<Key, V> {
    return new UnifiedSetMultimap(groups, access);
  }

  protected collectionOf({ table }: SetGroup<V>, access: Access = 'mutable'): MutableCollection<V> {
    return make.set(table, access);
  }
}
nameClass(UnifiedSetMultimap, 'UnifiedSetMultimap');
