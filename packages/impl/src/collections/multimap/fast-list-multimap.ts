import type {
  Entries,
  ImmutableListMultimap,
  MutableListMultimap,
  MutableListMultimapKind,
} from '@rich-collections/api';
import type { Access } from '../../support/access.js';
import { checkOneIterable } from '../../support/checks.js';
import { directConstructor } from '../../support/constructors.js';
import { AbstractMutableMultimap } from './abstract-mutable-multimap.js';
import { EMPTY_LIST_GROUP } from './group.js';
import { Groups } from './groups.js';

/** The mutable multimap that keeps each key's values in a list. `Multimaps.mutable.list` makes these. */
export class FastListMultimap<K, V>
  extends AbstractMutableMultimap<K, V, MutableListMultimapKind, ImmutableListMultimap<K, V>>
  implements MutableListMultimap<K, V>
{
  /** @internal */
  static readonly typeName: string = 'FastListMultimap';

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

  protected over<Key>(groups: Groups<Key, V>, access: Access): MutableListMultimap<Key, V> {
    return new FastListMultimapOver(groups, access);
  }
}

export const FastListMultimapOver: new <K, V>(groups: Groups<K, V>, access: Access) => FastListMultimap<K, V> =
  /* @__PURE__ */ directConstructor(FastListMultimap, function (groups, access) {
    this.groups = groups;
    this.access = access;
  });
