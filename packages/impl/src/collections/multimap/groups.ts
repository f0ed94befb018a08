import type { Entries, MutableCollection } from '@rich-collections/api';
import type { Buckets } from '../../core/loops/buckets.js';
import { make } from '../../core/makers.js';
import { HashTable } from '../../storage/hash/hash-table.js';
import { entriesOf, OwnedArray } from '../../support/bulk-arguments.js';
import { isMultimap } from '../../support/kinds.js';

/** The storage of a mutable multimap. No key's collection is empty, and `size` is the sum of their sizes. */
export class Groups<K, V> {
  /** Counts the changes, to any key's values. */
  #version: number = 0;

  /** `template` stays empty. Each key's collection is made by its `newEmpty`. */
  constructor(
    readonly template: MutableCollection<V>,
    readonly table: HashTable<K, MutableCollection<V>> = new HashTable(),
    public size: number = 0,
  ) {}

  /** Takes over the arrays in `buckets`, if there are any, as the values of their keys. */
  static from<K, V>(buckets: Buckets<K, V[]> | undefined, template: MutableCollection<V>): Groups<K, V> {
    const isOfLists = template.kind === 'list';
    let size = 0;
    const table = buckets?.finish((elements): MutableCollection<V> => {
      const values = isOfLists ? make.list(elements) : template.newEmpty().withAll(new OwnedArray(elements));
      size += isOfLists ? elements.length : values.size();
      return values;
    });
    return new Groups(template, table, size);
  }

  static of<K, V>(entries: Entries<K, V>, template: MutableCollection<V>): Groups<K, V> {
    const groups = new Groups<K, V>(template);
    if (isMultimap<K, V>(entries))
      entries.forEachKeyMultiValues((key, all) => groups.edit(key, (values) => values.addAll(all)));
    else for (const [key, value] of entriesOf(entries)) groups.edit(key, (values) => values.add(value));
    return groups;
  }

  get version(): number {
    return this.#version;
  }

  /** Runs `edit` on the values of `key`, adding or dropping the key as needed, and tells whether their number changed. */
  edit(key: K, edit: (values: MutableCollection<V>) => unknown): boolean {
    const present = this.table.get(key);
    const values = present ?? this.template.newEmpty();
    const before = values.size();
    edit(values);
    const after = values.size();
    if (after === before) return false;
    if (after === 0) this.table.delete(key);
    else if (present === undefined) this.table.put(key, values);
    this.resize(after - before);
    return true;
  }

  /** Takes over `values` as those of `key`, which keeps its place, and gives up the previous ones. */
  replace(key: K, values: MutableCollection<V>): MutableCollection<V> {
    const present = this.table.get(key);
    let previous = present;
    if (values.isEmpty()) this.table.delete(key);
    else if (present === undefined) this.table.put(key, values);
    else {
      // Views of a key's values are live while it stays, so its collection is refilled rather than swapped.
      previous = present.clone();
      present.clear();
      present.addAll(values);
    }
    if (previous !== undefined || values.notEmpty()) this.resize(values.size() - (previous?.size() ?? 0));
    return previous ?? this.template.newEmpty();
  }

  clear(): void {
    if (this.size === 0) return;
    this.table.clear();
    this.resize(-this.size);
  }

  private resize(growth: number): void {
    this.size += growth;
    this.#version++;
  }
}
