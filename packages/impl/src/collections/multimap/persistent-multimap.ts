import type {
  ImmutableCollection,
  ImmutableMultimap,
  ImmutableMultimapKind,
  MutableMultimap,
  Owner,
  Result,
} from '@rich-collections/api';
import { makeImmutable, type NewMultimap } from '../../core/makers.js';
import type { StoredValues } from '../../storage/multimap/group.js';
import type { PersistentTable } from '../../storage/table/persistent-table.js';
import type { ReadableTable } from '../../storage/table/readable-table.js';
import { checkBagSize } from '../../storage/tally/tally.js';
import { nameClass } from '../../support/brands.js';
import { checkOneIterable } from '../../support/checks.js';
import { asResult } from '../../support/results.js';
import type { Source } from '../../traversal/cursor.js';
import { UNCHANGING, type Revision } from '../../traversal/revision.js';
import { AbstractMultimap } from './abstract-multimap.js';

/** How a multimap keeps its values, shared by all that are derived from it. Neither member ever changes. */
export interface Layout<V> {
  readonly noValues: ImmutableCollection<V>;
  readonly emptyMutable: MutableMultimap<unknown, V>;
}

/** The immutable multimap, whatever collection it keeps each key's values in. `Multimaps.immutable` makes these. */
export class PersistentMultimap<K, V>
  extends AbstractMultimap<K, V, ImmutableMultimapKind>
  implements ImmutableMultimap<K, V>
{
  constructor(
    private readonly valuesByKey: PersistentTable<K, ImmutableCollection<V>>,
    private readonly elementCount: number,
    private readonly layout: Layout<V>,
  ) {
    super();
  }

  get form(): 'immutable' {
    return 'immutable';
  }

  size(): number {
    return this.elementCount;
  }

  newWith(key: K, value: V): ImmutableMultimap<K, V> {
    return this.edited(key, (values) => values.newWith(value));
  }

  newWithAll(key: K, added: Iterable<V>, ...extra: []): ImmutableMultimap<K, V> {
    checkOneIterable(added, extra);
    return this.edited(key, (values) => values.newWithAll(added));
  }

  newWithout(key: K, value: V): ImmutableMultimap<K, V> {
    return this.edited(key, (values) => values.newWithout(value));
  }

  newWithoutAll(key: K): ImmutableMultimap<K, V> {
    return this.edited(key, () => this.noValues);
  }

  keySet<Own = Owner<this>>(): Result<ImmutableMultimapKind & Own, 'set', K> {
    return asResult(makeImmutable.set<K>(this.valuesByKey));
  }

  toImmutable(): ImmutableMultimap<K, V> {
    return this;
  }

  protected get table(): ReadableTable<K, StoredValues<V>> {
    // Each collection is of one of the library's classes, which have the cursor that their interfaces lack.
    return this.valuesByKey as ReadableTable<K, unknown> as ReadableTable<K, StoredValues<V>>;
  }

  protected get noValues(): ImmutableCollection<V> {
    return this.layout.noValues;
  }

  protected get revision(): Revision {
    return UNCHANGING;
  }

  protected get collections(): PersistentTable<K, ImmutableCollection<V>> {
    return this.valuesByKey;
  }

  protected collectionOf(values: ImmutableCollection<V> & Source<V>): ImmutableCollection<V> {
    return values;
  }

  protected expose(values: ImmutableCollection<V> & Source<V>): ImmutableCollection<V> {
    return values;
  }

  protected newMutable<Key>(): NewMultimap<Key, V> {
    return asResult(this.layout.emptyMutable.newEmpty());
  }

  /** A multimap of this sort over `groups`. */
  protected over(
    groups: PersistentTable<K, ImmutableCollection<V>>,
    size: number,
    layout: Layout<V>,
  ): ImmutableMultimap<K, V> {
    return new PersistentMultimap(groups, size, layout);
  }

  private edited(key: K, edit: (values: ImmutableCollection<V>) => ImmutableCollection<V>): ImmutableMultimap<K, V> {
    const before = this.valuesByKey.get(key) ?? this.noValues;
    const after = edit(before);
    if (after === before) return this;
    const groups = after.isEmpty() ? this.valuesByKey.without(key) : this.valuesByKey.with(key, after);
    return this.over(groups, checkBagSize(this.elementCount - before.size() + after.size()), this.layout);
  }
}
nameClass(PersistentMultimap, 'ImmutableMultimap');
