import type { Comparator, Predicate2, Predicate2Like } from '@rich-collections/api';
import { checkComparator, compareNaturally } from '../../ordering/order.js';
import { sort } from '../../ordering/sorting.js';
import { ABSENT, type Absent } from '../../support/absent.js';
import { accepts } from '../../support/callbacks.js';
import { Cursor, type Reader, type Step } from '../../traversal/cursor.js';
import { reverse, reverseNaturalOrder } from '../../values/comparators.js';
import { recipeOf } from '../../values/recipe.js';
import { SealedContents } from '../deep-comparison/visible-contents.js';
import { lendPart, type Part, type PartCursor } from '../table/parts.js';
import type { ReadableTable } from '../table/readable-table.js';
import { Table, type Undo } from '../table/table.js';
import { BTree } from './btree.js';
import { loadEmptyTree } from './loading.js';
import { matchEntries, matchInOrder } from './matching.js';
import { childAt, indexOf, itemsOf, lastKeyOf, pathToEnd, valueAt, type Path } from './node.js';
import { PersistentTreeTable } from './persistent-tree-table.js';

/** Reversing twice gives the first comparator back, so reversals never pile up. */
function oppositeOf<K>(comparator: Comparator<K> | undefined): Comparator<K> | undefined {
  if (comparator === undefined) return reverseNaturalOrder();
  if (comparator === reverseNaturalOrder()) return undefined;
  const recipe = recipeOf(comparator);
  // The one argument of `reverse` is a comparator of the same keys.
  return recipe?.name === 'Comparators.reverse' ? (recipe.args[0] as Comparator<K>) : reverse(comparator);
}

/** What a sealed table shows to deep comparisons. Values that are all `true` show in one way, however they are stored. */
function shownColumns(keys: unknown[], values: unknown[]): unknown[] {
  return values.every((each) => each === true) ? [keys] : [keys, values];
}

/** A table in the order of a comparator, over a B+tree. Positions count from the table's own first entry. */
export class TreeTable<K, V> extends Table<K, V> {
  contents: unknown = undefined;
  readonly #tree: BTree<K, V>;

  constructor(tree: BTree<K, V>) {
    super();
    this.#tree = tree;
  }

  /** An empty table in the order of `comparator`, or in natural order. */
  static by<K, V>(comparator: Comparator<K> | undefined, byMethod?: string): TreeTable<K, V> {
    return new TreeTable(new BTree(checkComparator(comparator, byMethod)));
  }

  get tree(): BTree<K, V> {
    return this.#tree;
  }

  /** The table to read by position, which a {@link PersistentTreeTable} has too. */
  get sorted(): TreeTable<K, V> {
    return this;
  }

  get size(): number {
    return this.end - this.start;
  }

  get keyRule(): unknown {
    return this.#tree.comparator ?? compareNaturally;
  }

  override listContents(): unknown[] {
    return [...this.entries()];
  }

  find(key: K): V | Absent {
    return this.#tree.find(key);
  }

  /** The position of `key`, or -1. */
  indexOf(key: K): number {
    const path = this.locate(key);
    return path === undefined ? -1 : indexOf(path) - this.start;
  }

  firstKey(): K | Absent {
    let node = this.#tree.root;
    while (node.sizes !== undefined) node = childAt(node, 0);
    return node.keys.length > 0 ? node.keys[0] : ABSENT;
  }

  lastKey(): K | Absent {
    const { root } = this.#tree;
    return root.keys.length > 0 ? lastKeyOf(root) : ABSENT;
  }

  /** The result of `project` for the entry at `index`, or undefined if there is none. */
  entryAt<R>(index: number, project: (key: K, value: V) => R): R | undefined {
    const { start, end } = this;
    if (index < 0 || start + index >= end) return undefined;
    const path = this.#tree.pathAt(start + index);
    return project(path.node.keys[path.slot], this.#tree.valueAt(path));
  }

  /** Like `entryAt`, but it also removes the entry. It goes by position, so it works even if the key has been changed. */
  removeEntryAt<R>(index: number, project: (key: K, value: V) => R): R | undefined {
    if (index < 0 || index >= this.size) return undefined;
    const path = this.#tree.pathAt(this.start + index);
    return project(path.node.keys[path.slot], this.take(path));
  }

  /** The result of `project` for the entry nearest to `key` on one side, or undefined if there is none. */
  nearest<R>(key: K, side: Step, orEqual: boolean, project: (key: K, value: V) => R): R | undefined {
    const path = this.#tree.pathTo(key);
    const offset = path.isTaken ? (orEqual ? 0 : side) : Math.min(side, 0);
    const { node } = path;
    const slot = path.slot + offset;
    // The items of a leaf are values.
    if (this.isWhole && slot >= 0 && slot < node.keys.length) return project(node.keys[slot], valueAt(node, slot) as V);
    const index = indexOf(path) + offset - this.start;
    return this.entryAt(side > 0 ? Math.max(index, 0) : Math.min(index, this.size - 1), project);
  }

  /** The segments are the leaves. After a replacement a leaf may be a copy, so each is looked up from the root. */
  cursor<P extends Part>(part: P, step: Step = 1): PartCursor<K, V, P> {
    const tree = this.#tree;
    const read: Reader = (cursor) => {
      const { position } = cursor;
      const { node, slot } = tree.pathAt(position);
      return lendPart(cursor, part, position - slot, node.keys, part === 'keys' ? node.items : itemsOf(node));
    };
    return Cursor.reading(read, tree.revision, step, this.start, this.end);
  }

  override matches(other: ReadableTable<K, V>, compareValues: boolean): boolean | undefined {
    const peer = treeTableIn(other);
    if (peer === undefined || peer.keyRule !== this.keyRule) return undefined;
    return peer.size === this.size && matchEntries(this.wholeTree(), peer.wholeTree(), compareValues);
  }

  override matchesInOrder(
    other: ReadableTable<K, V>,
    compareValues: boolean,
    same: Predicate2<unknown, unknown>,
  ): boolean {
    const peer = treeTableIn(other);
    if (peer === undefined) return super.matchesInOrder(other, compareValues, same);
    return matchInOrder(this.wholeTree().root, peer.wholeTree().root, compareValues, same);
  }

  /** A tree of just this table's entries. It is only to be read. */
  wholeTree(): BTree<K, V> {
    return this.isWhole ? this.#tree : this.copy().tree;
  }

  put(key: K, value: V): V | undefined {
    return this.putAt(this.placeFor(key), key, value);
  }

  /** `put`, given what `placeFor` gave. */
  putAt(path: Path<K>, key: K, value: V): V | undefined {
    if (!path.isTaken) return void this.#tree.insert(path, key, value);
    const previous = this.#tree.valueAt(path);
    if (!Object.is(previous, value)) this.#tree.replace(path, value);
    return this.#tree.noteTakenOut(previous);
  }

  /** Where `key` is or would go. A first key is compared with itself, so that one which cannot be is refused at once. */
  placeFor(key: K): Path<K> {
    if (this.#tree.size === 0) this.#tree.compare(key, key);
    return this.#tree.pathTo(key);
  }

  override add(this: TreeTable<K, unknown>, key: K): boolean {
    const path = this.placeFor(key);
    if (!path.isTaken) this.#tree.insert(path, key, true);
    return !path.isTaken;
  }

  override append(key: K, value: V): void {
    this.#tree.insert(pathToEnd(this.#tree.root), key, value);
  }

  override addAll(this: TreeTable<K, unknown>, keys: readonly K[]): void {
    this.putEach(keys, undefined, (present) => present);
  }

  override putAll(keys: readonly K[], valueAt: (index: number) => V): void {
    this.putEach(keys, valueAt, (_, value) => value);
  }

  override putAllUndoably(keys: readonly K[], valueAt: (index: number) => V): Undo {
    const backup = this.copy();
    this.putAll(keys, valueAt);
    return () => this.refill(backup);
  }

  override addCount(this: TreeTable<K, number>, key: K, change: number): number {
    const path = change > 0 ? this.placeFor(key) : this.locate(key);
    if (path === undefined) return 0;
    const before = path.isTaken ? this.#tree.valueAt(path) : 0;
    if (before + change > 0) this.putAt(path, key, before + change);
    else this.#tree.remove(path);
    return before;
  }

  override addCounts(this: TreeTable<K, number>, keys: readonly K[], countAt: (index: number) => number): void {
    this.putEach(keys, countAt, (before, count) => before + count);
  }

  delete(key: K): V | undefined {
    const path = this.locate(key);
    return path === undefined ? undefined : this.take(path);
  }

  override remove(key: K): boolean {
    const path = this.locate(key);
    if (path !== undefined) this.#tree.remove(path);
    return path !== undefined;
  }

  override deleteAll(keys: readonly K[], onDeleted?: (value: V) => void): boolean {
    const indexes: number[] = [];
    for (const key of keys) {
      const path = this.locate(key);
      if (path !== undefined) indexes.push(indexOf(path));
    }
    return this.deleteAt(sort(indexes, undefined), onDeleted);
  }

  override deleteWhere(shouldDelete: Predicate2Like<K, V>): boolean {
    const indexes: number[] = [];
    let index = this.start;
    this.forEach((key, value) => {
      if (accepts(shouldDelete(key, value))) indexes.push(index);
      index++;
    });
    return this.deleteAt(indexes);
  }

  clear(): void {
    if (this.size > 0) this.#tree.load([]);
  }

  emptyForValues<W>(): TreeTable<K, W> {
    return new TreeTable(this.#tree.empty());
  }

  /** O(n), and the comparator is not asked. */
  override load(keys: K[], values?: V[]): this {
    this.#tree.load(keys, values);
    return this;
  }

  override copy(): TreeTable<K, V> {
    return new TreeTable(this.#tree.slice(this.start, this.end));
  }

  override copyKeys(): Table<K, unknown> {
    return this.copy();
  }

  /** O(log n). */
  override slice(from: number, to: number): TreeTable<K, V> {
    const { start, end } = this;
    return new TreeTable(this.#tree.slice(Math.min(start + from, end), Math.min(start + to, end)));
  }

  /** The new table has the opposite comparator. It compares nothing. */
  override reversed(): TreeTable<K, V> {
    return TreeTable.by<K, V>(oppositeOf(this.#tree.comparator)).load(
      this.keyArray().reverse(),
      this.valueArray().reverse(),
    );
  }

  seal(): PersistentTreeTable<K, V> {
    const { keys, items, sizes } = this.#tree.root;
    this.contents = new SealedContents(sizes === undefined ? shownColumns(keys, items) : this.listColumns.bind(this));
    return new PersistentTreeTable(this);
  }

  /** Whether this is the table of the whole tree, and not a view of a range. */
  protected get isWhole(): boolean {
    return true;
  }

  /** The position in the tree of this table's first entry. */
  protected get start(): number {
    return 0;
  }

  /** The position in the tree after this table's last entry. */
  protected get end(): number {
    return this.#tree.size;
  }

  /** The path to `key`, if this table has it. */
  protected locate(key: K): Path<K> | undefined {
    const path = this.#tree.pathTo(key);
    return path.isTaken ? path : undefined;
  }

  private listColumns(): unknown[] {
    return shownColumns(this.keyArray(), this.valueArray());
  }

  private take(path: Path<K>): V {
    const value = this.#tree.valueAt(path);
    this.#tree.remove(path);
    return this.#tree.noteTakenOut(value);
  }

  /** `indexes` are positions in the tree, which ascend and may repeat. */
  private deleteAt(indexes: readonly number[], onDeleted?: (value: V) => void): boolean {
    for (let i = indexes.length - 1; i >= 0; i--) {
      if (i > 0 && indexes[i] === indexes[i - 1]) continue;
      const value = this.take(this.#tree.pathAt(indexes[i]));
      onDeleted?.(value);
    }
    return indexes.length > 0;
  }

  /** Puts all of `keys` or none. Without `valueAt`, each value is `true`. `combine` deals with a key that is present. */
  private putEach(
    keys: readonly K[],
    valueAt: ((index: number) => V) | undefined,
    combine: (present: V, value: V) => V,
  ): void {
    const tree = this.#tree;
    if (keys.length === 0) return;
    if (this.isWhole && tree.size === 0) return loadEmptyTree(tree, keys, valueAt, combine);
    const putInTurn = (): void => {
      for (let i = 0; i < keys.length; i++) {
        const value = valueAt === undefined ? (true as V) : valueAt(i); // The values of a set are of any type.
        const path = this.placeFor(keys[i]);
        this.putAt(path, keys[i], path.isTaken ? combine(tree.valueAt(path), value) : value);
      }
    };
    // One put is all or nothing by itself, and so need not copy the nodes on its path.
    if (keys.length > 1) tree.atomically(putInTurn);
    else putInTurn();
  }
}

function treeTableIn<K, V>(table: ReadableTable<K, V>): TreeTable<K, V> | undefined {
  return table instanceof TreeTable || table instanceof PersistentTreeTable ? table.sorted : undefined;
}
