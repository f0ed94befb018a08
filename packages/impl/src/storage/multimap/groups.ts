import type { Entries } from '@rich-collections/api';
import { ABSENT } from '../../support/absent.js';
import { arrayOf, checkEntry, entriesOf, OwnedArray, pairsIn } from '../../support/bulk-arguments.js';
import { isBag, isMultimap } from '../../support/kinds.js';
import { CHANGED_BY_COMPARATOR, CHANGED_BY_KEY, Guard } from '../../traversal/guard.js';
import { Revision } from '../../traversal/revision.js';
import { TreeTable } from '../btree/tree-table.js';
import { HashTable } from '../hash/hash-table.js';
import type { Undo } from '../table/table.js';
import { checkBagSize, checkOccurrences } from '../tally/tally.js';
import { BagGroup, SetGroup, type Group } from './group.js';

/** `values` in a form that can be read without running a user's iterator. A bag stays as it is, since it may be huge. */
function readAhead<V>(values: Iterable<V>): Iterable<V> {
  return !Array.isArray(values) && isBag(values) ? values : new OwnedArray(arrayOf(values));
}

/**
 * The storage of a mutable multimap. No group is empty, and `size` is the sum of their sizes.
 *
 * A method that throws has changed nothing. A change touches the table and a group, and either may run a user's
 * `hashCode`, `equals` or comparator; so while one change is under way, another is refused. An iterable argument is read
 * before the change starts.
 */
export class Groups<K, V> {
  /** Made when the multimap is first traversed. */
  #revision: Revision | undefined;
  /** Made for the first change. */
  #guard: Guard | undefined;

  /** `template` stays empty, and makes the other groups. */
  constructor(
    readonly template: Group<V>,
    readonly table: HashTable<K, Group<V>> = new HashTable(),
    public size: number = 0,
  ) {}

  static of<K, V>(entries: Entries<K, V>, template: Group<V>): Groups<K, V> {
    const groups = new Groups<K, V>(template);
    if (isMultimap<K, V>(entries)) entries.forEachKeyMultiValues((key, values) => groups.putAll(key, values));
    else {
      const pairs = pairsIn(entries);
      if (!Array.isArray(pairs)) for (const pair of pairs) groups.add(checkEntry(pair)[0], pair[1]);
      else for (let i = 0; i < pairs.length; i++) groups.add(checkEntry<K, V>(pairs[i])[0], pairs[i][1]);
    }
    return groups;
  }

  /** It notes a change to any key's values. */
  get revision(): Revision {
    return (this.#revision ??= new Revision());
  }

  /** Tells whether the size has changed, as `putAll`, `putEntries` and `remove` do. Only bags take `occurrences`. */
  put(key: K, value: V, occurrences: number = 1): boolean {
    const guard = this.#guard ?? this.guard;
    guard.check();
    checkBagSize(this.size + occurrences);
    guard.depth++;
    try {
      return this.add(key, value, occurrences);
    } finally {
      guard.depth--;
    }
  }

  putAll(key: K, values: Iterable<V>): boolean {
    const added = readAhead(values);
    return this.guard.change(() => this.addAll(key, added));
  }

  /** Only for groups that are bags. */
  putOccurrences(key: K, value: V, occurrences: number): void {
    if (checkOccurrences(occurrences) > 0) this.put(key, value, occurrences);
  }

  /** The group of `key`, which is made of `values` if the key is absent. Only then are they read. */
  getOrPutAll(key: K, values: Iterable<V>): Group<V> {
    const present = this.table.get(key);
    if (present !== undefined) return present;
    const added = readAhead(values);
    return this.guard.change(() => {
      const slot = this.table.slotOf(key);
      if (slot.value !== ABSENT) return slot.value;
      const group = this.template.of(added);
      if (group.size() === 0) return this.template;
      checkBagSize(this.size + group.size());
      slot.set(group);
      this.resize(group.size());
      return group;
    });
  }

  putEntries(entries: Entries<K, V>): boolean {
    const source = isMultimap<K, V>(entries) ? entries : entriesOf(entries);
    return this.guard.change(() => {
      const undos: Undo[] = [];
      let growth = 0;
      try {
        Groups.of(source, this.template).table.forEach((key, added) => {
          const slot = this.table.slotOf(key);
          if (slot.value === ABSENT) {
            slot.set(added);
            undos.push(() => slot.remove());
            growth += added.size();
          } else {
            const before = slot.value.size();
            undos.push(slot.value.addGroup(added));
            growth += slot.value.size() - before;
          }
        });
        checkBagSize(this.size + growth);
      } catch (error) {
        for (const undo of undos.reverse()) undo();
        throw error;
      }
      return this.resize(growth);
    });
  }

  /** While a new multimap is being built: gives `values`, if there are any, to a key that is known to be new. */
  append(key: K, values: Iterable<V>): void {
    const group = this.template.of(values);
    const size = group.size();
    if (size > 0) this.table.append(key, group);
    this.size += size;
  }

  /** `put` without the guard, which a multimap does not need while it is being built. */
  add(key: K, value: V, occurrences: number = 1): boolean {
    const group = this.table.get(key);
    if (group === undefined) this.table.set(key, this.template.ofOne(value, occurrences));
    else if (!group.add(value, occurrences)) return false;
    this.size += occurrences;
    this.#revision?.noteResize();
    return true;
  }

  remove(key: K, value: V): boolean {
    return this.guard.change(() => {
      const slot = this.table.slotOf(key);
      if (slot.value === ABSENT || !slot.value.remove(value)) return false;
      if (slot.value.size() === 0) slot.remove();
      return this.resize(-1);
    });
  }

  /** Makes `values` those of `key`, which keeps its place, and gives the previous ones. */
  replace(key: K, values: Iterable<V>): Group<V> {
    const replacements = readAhead(values);
    return this.guard.change(() => {
      const group = this.template.of(replacements);
      const size = group.size();
      const slot = this.table.slotOf(key);
      const present = slot.value === ABSENT ? this.template.empty() : slot.value;
      checkBagSize(this.size - present.size() + size);
      let previous = present;
      if (size === 0) slot.remove();
      else if (slot.value === ABSENT) slot.set(group);
      else {
        // Views of a key's values are live while it stays, so its group is refilled rather than swapped.
        previous = present.copy();
        present.refill(group);
        this.#revision?.noteResize();
      }
      this.resize(size - previous.size());
      return previous;
    });
  }

  clear(): void {
    this.guard.change(() => {
      this.table.clear();
      this.resize(-this.size);
    });
  }

  private get guard(): Guard {
    if (this.#guard !== undefined) return this.#guard;
    const { template } = this;
    const table = template instanceof SetGroup ? template.table : template instanceof BagGroup && template.tally.counts;
    return (this.#guard = new Guard(
      table instanceof TreeTable ? `${CHANGED_BY_COMPARATOR}, and ${CHANGED_BY_KEY}` : CHANGED_BY_KEY,
    ));
  }

  /** `values` come from `readAhead`. */
  private addAll(key: K, values: Iterable<V>): boolean {
    if (this.template instanceof BagGroup)
      checkBagSize(this.size + (isBag(values) ? values.size() : arrayOf(values).length));
    const present = this.table.get(key);
    if (present === undefined) {
      const group = this.template.of(values);
      if (group.size() > 0) this.table.set(key, group);
      return this.resize(group.size());
    }
    const before = present.size();
    present.addAll(values);
    return this.resize(present.size() - before);
  }

  private resize(growth: number): boolean {
    if (growth === 0) return false;
    this.size += growth;
    this.#revision?.noteResize();
    return true;
  }
}
