import type { ImmutableMap } from '@rich-collections/api';
import { AbstractImmutableMap } from '../collections/map/abstract-immutable-map.js';
import type { BTree } from '../storage/btree/btree.js';
import { unsharedTreeEntries } from '../storage/btree/matching.js';
import type { PersistentTable } from '../storage/table/persistent-table.js';
import { inOrder } from '../storage/trie/ordering.js';
import { TrieTable } from '../storage/trie/trie-table.js';
import { illegal } from '../support/checks.js';
import { isMap } from '../support/kinds.js';

export type AnyMap = ImmutableMap<unknown, unknown> & { comparator?(): unknown };

/** The tables of BiMaps and sorted maps are recognised by these members, since naming their classes would bundle them. */
type AnyTable = PersistentTable<unknown, unknown> & {
  readonly inner?: AnyTable;
  readonly tree?: BTree<unknown, unknown>;
};

interface Entry {
  readonly key: unknown;
  readonly value: unknown;
  /** Greater the later the entry comes. A B+tree's entries have none. */
  readonly stamp?: number;
}

/** One of a map's own keys. It remembers its stamp, which holds for as long as the versions have that `numbering`. */
export interface Placed {
  readonly key: unknown;
  stamp?: number;
  numbering?: number;
}

/** An entry that has changed or moved is both gone and come. All the others are in the same order as before. */
export interface Difference {
  readonly gone: readonly Entry[];
  /** In the order of the later map. */
  readonly come: readonly Entry[];
  /** Whether the maps share no structure, so that the other entries may have new stamps. */
  readonly isUnrelated: boolean;
}

/** A table that was built in bulk becomes a trie only when a version is derived from it. */
function isTrie(table: unknown): table is TrieTable<unknown, unknown> {
  return table instanceof TrieTable && table.bulk === undefined;
}

let lastNumbering = 0;

/** One argument of a selector: the order of its keys, and how it differs from an earlier one. */
export class Version {
  readonly map: AnyMap;
  /** A trie or a B+tree. A primitive map has neither, nor has one of another loaded copy: they are read whole. */
  readonly table: PersistentTable<unknown, unknown> | undefined;
  /** The same for versions that share structure, once `since` has found that they do. */
  numbering: number = ++lastNumbering;
  readonly #tree: BTree<unknown, unknown> | undefined;
  #positions: Map<unknown, number> | undefined;

  constructor(map: unknown) {
    if (!isMap(map) || map.form !== 'immutable') {
      throw illegal('an immutable map, such as map.toImmutable() or Maps.immutable.withAll(entries) gives', map);
    }
    this.map = map as AnyMap; // Its form has been checked.
    if (!(map instanceof AbstractImmutableMap)) return;
    // The member is protected, and an accessor for it would be in every bundle.
    const { table } = map as unknown as { table: AnyTable };
    const { inner = table } = table;
    this.#tree = inner.tree;
    this.table = inner instanceof TrieTable ? inner : this.#tree && table;
  }

  /** Compares two keys by their places in the map. */
  compare(a: Placed, b: Placed): number {
    return this.#tree?.compare(a.key, b.key) ?? this.#rememberedStamp(a) - this.#rememberedStamp(b);
  }

  /** The stamp of one of the map's own keys. Until a table is a trie that is its position, which the trie takes over. */
  stampOf(key: unknown): number {
    const { table } = this;
    if (isTrie(table)) return table.entryAt(table.codeOf(key), key)!.stamp;
    return (this.#positions ??= new Map(this.#entries().map((each, position) => [each.key, position]))).get(key)!;
  }

  /** Keys and values are compared by identity, since a callback can tell equal ones apart. */
  since(before: Version | undefined): Difference {
    const unshared = before === this ? [[], []] : before && this.#unsharedWith(before);
    const [old, current] = unshared ?? [before === undefined ? [] : before.#entries(), this.#entries()];
    if (unshared !== undefined) this.numbering = before!.numbering;
    const gone = new Map(old.map((entry) => [entry.key, entry]));
    let lastKept = -1;
    const come = current.filter(({ key, value, stamp }) => {
      const twin = gone.get(key);
      if (twin === undefined || !Object.is(twin.key, key) || !Object.is(twin.value, value)) return true;
      // Unrelated maps number their entries differently, so there an entry stays if it still follows the last that did.
      if (unshared === undefined ? twin.stamp! < lastKept : twin.stamp !== stamp) return true;
      lastKept = twin.stamp!;
      return !gone.delete(key);
    });
    return { gone: [...gone.values()], come, isUnrelated: unshared === undefined };
  }

  #rememberedStamp(placed: Placed): number {
    if (placed.numbering !== this.numbering) {
      placed.stamp = this.stampOf(placed.key);
      placed.numbering = this.numbering;
    }
    return placed.stamp!;
  }

  #entries(): Entry[] {
    if (isTrie(this.table)) return inOrder(this.table.root, 'entry');
    const entries: Entry[] = [];
    this.map.forEachKeyValue((key, value) => entries.push({ key, value, stamp: entries.length }));
    return entries;
  }

  /** The entries of `before` and of this map that lie outside the nodes that they share; undefined if they share none. */
  #unsharedWith(before: Version): Entry[][] | undefined {
    const [one, other] = [before.table, this.table];
    if (one === undefined || other === undefined || one.keyRule !== other.keyRule) return undefined;
    if (this.#tree !== undefined) {
      // Tables with one rule are of one sort. But the natural order cannot compare keys of two types.
      const [a, b] = [before.#tree!, this.#tree];
      return b.comparator || typeof a.root.keys[0] === typeof b.root.keys[0] ? unsharedTreeEntries(a, b) : undefined;
    }
    const entries: Entry[][] | undefined = one.unsharedEntries!(other);
    if (entries === undefined || entries[0].length === one.size) return undefined;
    entries[1].sort((a, b) => a.stamp! - b.stamp!);
    return entries;
  }
}
