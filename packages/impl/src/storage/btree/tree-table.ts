import { equals, type Comparator, type ElementIterator, type Predicate2 } from '@rich-collections/api';
import { accepts } from '../../support/callbacks.js';
import { ABSENT, orUndefined, type Absent } from '../../support/iterators.js';
import { compareNaturally } from '../../support/order.js';
import { matchLeaves } from '../../support/trees.js';
import { reverse, reverseNaturalOrder } from '../../values/comparators.js';
import { recipeOf } from '../../values/recipe.js';
import { showContents, type Listable } from '../deep-comparison/visible-contents.js';
import type { EntryVisitor, ReadableTable } from '../table/readable-table.js';
import { Table, type Undo } from '../table/table.js';
import { BTree, type Direction } from './btree.js';
import { TREE_SHAPE } from './node.js';
import { PersistentTreeTable } from './persistent-tree-table.js';

/** Reversing twice gives the first comparator back, so reversals never pile up. */
function oppositeOf<K>(comparator: Comparator<K> | undefined): Comparator<K> | undefined {
  if (comparator === undefined) return reverseNaturalOrder();
  if (comparator === reverseNaturalOrder()) return undefined;
  const recipe = recipeOf(comparator);
  // The one argument of `reverse` is a comparator of the same keys.
  return recipe?.name === 'Comparators.reverse' ? (recipe.args[0] as Comparator<K>) : reverse(comparator);
}

function valueOf<V>(_: unknown, value: V): V {
  return value;
}

/** A table in the order of a comparator, over a B+tree. Positions count from the table's own first entry. */
export class TreeTable<K, V> extends Table<K, V> implements Listable {
  readonly #tree: BTree<K, V>;

  constructor(tree: BTree<K, V>) {
    super();
    this.#tree = tree;
    showContents(this);
  }

  /** An empty table in the order of `comparator`, or in natural order. */
  static by<K, V>(comparator: Comparator<K> | undefined): TreeTable<K, V> {
    return new TreeTable(new BTree(comparator));
  }

  get tree(): BTree<K, V> {
    return this.#tree;
  }

  get size(): number {
    return this.#tree.size;
  }

  get keyRule(): unknown {
    return this.#tree.comparator ?? compareNaturally;
  }

  listContents(): unknown[] {
    return [...this.iterate((key, value) => [key, value])];
  }

  override find(key: K): V | Absent {
    return this.#tree.find(key);
  }

  get(key: K): V | undefined {
    return orUndefined(this.find(key));
  }

  has(key: K): boolean {
    return this.find(key) !== ABSENT;
  }

  /** The position of `key`, or -1. */
  indexOf(key: K): number {
    const position = this.locate(key);
    return position < 0 ? -1 : position - this.span()[0];
  }

  /** The result of `project` for the entry at `index`, or undefined if there is none. */
  entryAt<R>(index: number, project: (key: K, value: V) => R): R | undefined {
    const [from, to] = this.span();
    return index >= 0 && from + index < to ? this.#tree.entryAt(from + index, project) : undefined;
  }

  /** The result of `project` for the entry nearest to `key` on one side, or undefined if there is none. */
  nearest<R>(key: K, side: Direction, orEqual: boolean, project: (key: K, value: V) => R): R | undefined {
    const found = this.#tree.positionOf(key);
    const [from, to] = this.span();
    let position = found >= 0 ? found + (orEqual ? 0 : side) : ~found + Math.min(side, 0);
    position = side > 0 ? Math.max(position, from) : Math.min(position, to - 1);
    return position >= from && position < to ? this.#tree.entryAt(position, project) : undefined;
  }

  traverse(visit: EntryVisitor<K, V>, step: Direction = 1): boolean {
    const [from, to] = this.span();
    return this.#tree.traverse(step > 0 ? from : to - 1, to - from, step, visit);
  }

  iterate<R>(project: (key: K, value: V) => R, step: Direction = 1): ElementIterator<R> {
    const [from, to] = this.span();
    return this.#tree.iterate(step > 0 ? from : to - 1, to - from, step, project);
  }

  /** Two tables with one comparator and the same entries have them in the same order. If not, they may still be equal. */
  override matches(other: ReadableTable<K, V>, compareValues: boolean): true | undefined {
    if (other.keyRule !== this.keyRule || other.size !== this.size) return undefined;
    return this.matchesInOrder(other, compareValues, equals) || undefined;
  }

  /** Between whole trees, it skips the nodes that they share. */
  override matchesInOrder(
    other: ReadableTable<K, V>,
    compareValues: boolean,
    same: Predicate2<unknown, unknown>,
  ): boolean {
    const peer = other instanceof PersistentTreeTable ? other.sealed : other;
    if (!(peer instanceof TreeTable) || peer.tree.size !== this.size || this.#tree.size !== this.size) {
      return super.matchesInOrder(other, compareValues, same);
    }
    return matchLeaves(this.#tree.root, peer.tree.root, TREE_SHAPE, (a, i, b, j, count) => {
      for (const end = i + count; i < end; i++, j++) {
        if (!same(a.keys[i], b.keys[j]) || (compareValues && !same(a.items[i], b.items[j]))) return false;
      }
      return true;
    });
  }

  put(key: K, value: V): V | undefined {
    return this.putAt(this.placeFor(key), key, value);
  }

  override append(key: K, value: V): void {
    this.#tree.insertAt(this.#tree.size, key, value);
  }

  override putAll(keys: readonly K[], valueAt: (index: number) => V): void {
    this.merge(keys, valueAt);
  }

  override putAllUndoably(keys: readonly K[], valueAt: (index: number) => V): Undo {
    const backup = this.copy();
    this.putAll(keys, valueAt);
    return () => this.refill(backup);
  }

  override addCount(this: TreeTable<K, number>, key: K, change: number): number {
    const position = change > 0 ? this.placeFor(key) : this.locate(key);
    const before = position < 0 ? 0 : this.#tree.entryAt(position, valueOf);
    if (before + change > 0) this.putAt(position, key, before + change);
    else if (position >= 0) this.#tree.removeAt(position);
    return before;
  }

  override addCounts(this: TreeTable<K, number>, keys: readonly K[], countAt: (index: number) => number): void {
    this.merge(keys, countAt, (before, count) => before + count);
  }

  delete(key: K): V | undefined {
    const position = this.locate(key);
    return position < 0 ? undefined : this.takeAt(position);
  }

  override deleteAll(keys: readonly K[], onDeleted?: (value: V) => void): boolean {
    const positions = new Set(keys.map((key) => this.locate(key)).filter((position) => position >= 0));
    for (const position of Int32Array.from(positions).sort().reverse()) {
      const value = this.takeAt(position);
      onDeleted?.(value);
    }
    return positions.size > 0;
  }

  override deleteWhere(shouldDelete: EntryVisitor<K, V>): boolean {
    const unwanted: number[] = [];
    const [from, to] = this.span();
    let position = from;
    this.#tree.traverse(from, to - from, 1, (key, value) => {
      if (accepts(shouldDelete(key, value))) unwanted.push(position);
      position++;
      return false;
    });
    for (const each of unwanted.reverse()) this.#tree.removeAt(each);
    return unwanted.length > 0;
  }

  clear(): void {
    if (this.size > 0) this.#tree.load([], []);
  }

  emptyForValues<W>(): TreeTable<K, W> {
    return new TreeTable(this.#tree.empty());
  }

  override copy(): TreeTable<K, V> {
    return this.slice(0, Infinity);
  }

  /** An independent table of the entries from `start` up to `end`, either of which may lie past the last. O(log n). */
  slice(start: number, end: number): TreeTable<K, V> {
    const [from, to] = this.span();
    return new TreeTable(this.#tree.slice(from + start, Math.min(from + end, to)));
  }

  /** The same entries in a new table with the opposite order. It compares nothing. */
  reversed(): TreeTable<K, V> {
    const reversed = TreeTable.by<K, V>(oppositeOf(this.#tree.comparator));
    this.traverse((key, value) => {
      reversed.append(key, value);
      return false;
    }, -1);
    return reversed;
  }

  seal(): PersistentTreeTable<K, V> {
    return new PersistentTreeTable(this);
  }

  /** The positions in the tree of this table's first entry, and of the one after its last. */
  protected span(): [from: number, to: number] {
    return [0, this.#tree.size];
  }

  /** The position of `key` in the tree; negative if this table does not have it. */
  protected locate(key: K): number {
    return this.#tree.positionOf(key);
  }

  /** Where `key` is or would go. A first key is compared with itself, so that one which cannot be is refused at once. */
  protected placeFor(key: K): number {
    if (this.#tree.size === 0) this.#tree.compare(key, key);
    return this.#tree.positionOf(key);
  }

  private putAt(position: number, key: K, value: V): V | undefined {
    if (position < 0) {
      this.#tree.insertAt(~position, key, value);
      return undefined;
    }
    const previous = this.#tree.entryAt(position, valueOf);
    if (!Object.is(previous, value)) this.#tree.replaceAt(position, value);
    return previous;
  }

  private takeAt(position: number): V {
    const value = this.#tree.entryAt(position, valueOf);
    this.#tree.removeAt(position);
    return value;
  }

  /** Puts all of `keys` or none. `combine` gives the value of a key that is present; without it the new one wins. */
  private merge(keys: readonly K[], valueAt: (index: number) => V, combine?: (present: V, value: V) => V): void {
    const tree = this.#tree;
    const putEach = (): void => {
      for (let i = tree.size === 0 ? this.loadAscending(keys, valueAt, combine) : 0; i < keys.length; i++) {
        const position = this.placeFor(keys[i]);
        const value = valueAt(i);
        this.putAt(
          position,
          keys[i],
          combine && position >= 0 ? combine(tree.entryAt(position, valueOf), value) : value,
        );
      }
    };
    // One put is all or nothing by itself, and so need not copy the nodes on its path.
    if (keys.length > 1) tree.atomically(putEach);
    else putEach();
  }

  /** Fills the empty tree with as many of `keys` as are in order, at one comparison each, and gives their number. */
  private loadAscending(
    keys: readonly K[],
    valueAt: (index: number) => V,
    combine?: (present: V, value: V) => V,
  ): number {
    if (keys.length === 0) return 0;
    this.placeFor(keys[0]);
    const distinct = [keys[0]];
    const values = [valueAt(0)];
    let count = 1;
    for (let last = 0; count < keys.length; count++) {
      const order = this.#tree.compare(distinct[last], keys[count]);
      if (order > 0) break;
      const value = valueAt(count);
      if (order < 0) distinct[++last] = keys[count];
      values[last] = order === 0 && combine ? combine(values[last], value) : value;
    }
    this.#tree.load(distinct, values);
    return count;
  }
}
