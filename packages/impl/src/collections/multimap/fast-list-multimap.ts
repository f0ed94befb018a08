import type {
  Entries,
  ImmutableListMultimap,
  MutableCollection,
  MutableListMultimap,
  MutableListMultimapKind,
} from '@rich-collections/api';
import { make } from '../../core/makers.js';
import { EMPTY_LIST_GROUP, type ListGroup } from '../../storage/multimap/group.js';
import { Groups } from '../../storage/multimap/groups.js';
import type { Access } from '../../support/access.js';
import { nameClass } from '../../support/brands.js';
import { checkOneIterable } from '../../support/checks.js';
import { directConstructor } from '../../support/constructors.js';
import { AbstractMutableMultimap } from './abstract-mutable-multimap.js';

/** The mutable multimap that keeps each key's values in a list. `Multimaps.mutable.list` makes these. */
export class FastListMultimap<K, V>
  extends AbstractMutableMultimap<K, V, MutableListMultimapKind, ImmutableListMultimap<K, V>>
  implements MutableListMultimap<K, V>
{
  /** A multimap of a copy of `entries`. */
  constructor(entries?: Entries<K, V>);
  /** @internal */
  constructor(groups: Groups<K, V>, access?: Access);
  constructor(source: Entries<K, V> | Groups<K, V> = [], access: Access = 'mutable') {
    super(source instanceof Groups ? source : Groups.of<K, V>(source, EMPTY_LIST_GROUP), access);
  }

  /** A multimap of a copy of `entries`, or an empty one. */
  static newMultimap<K, V>(entries?: Entries<K, V>, ...extra: []): FastListMultimap<K, V> {
    checkOneIterable(entries, extra);
    return new FastListMultimap(entries);
  }

  protected over<Key>(groups: Groups<Key, V>, access: Access): FastListMultimap<Key, V> {
    return new FastListMultimapOver(groups, access);
  }

  protected collectionOf({ store }: ListGroup<V>, access: Access = 'mutable'): MutableCollection<V> {
    return make.listOver(store, access);
  }
}
nameClass(FastListMultimap, 'FastListMultimap');

export const FastListMultimapOver: new <K, V>(groups: Groups<K, V>, access: Access) => FastListMultimap<K, V> =
  /* @__PURE__ */ directConstructor(FastListMultimap, function (groups, access) {
    this.groupStore = groups;
    this.access = access;
  });
