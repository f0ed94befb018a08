import { IllegalArgumentError } from '@rich-collections/api';
import { illegal } from '../../support/checks.js';
import { ABSENT, type Absent } from '../../support/iterators.js';
import { show } from '../../support/show.js';
import type { BTree } from './btree.js';
import { TreeTable } from './tree-table.js';

/**
 * A live view of the keys of a tree from `low` up to, but not including, `high`; {@link ABSENT} leaves a side open.
 * It keeps nothing but its bounds, so it never goes stale. Its copies have no bounds.
 */
export class RangeTable<K, V> extends TreeTable<K, V> {
  readonly #low: K | Absent;
  readonly #high: K | Absent;

  private constructor(tree: BTree<K, V>, low: K | Absent, high: K | Absent) {
    super(tree);
    this.#low = low;
    this.#high = high;
  }

  /** A view of part of `table`. If that is a view already, the bounds must lie within its own. */
  static of<K, V>(table: TreeTable<K, V>, low: K | Absent, high: K | Absent): RangeTable<K, V> {
    const { tree } = table;
    const outer: RangeTable<K, V> = table instanceof RangeTable ? table : new RangeTable(tree, ABSENT, ABSENT);
    for (const bound of [low, high] as const) {
      if (bound === ABSENT) continue;
      // These refuse a bound that cannot be compared now, rather than at the view's first use.
      tree.compare(bound, bound);
      tree.positionOf(bound);
      if (!outer.includes(bound, true)) throw illegal(`a bound in the view's range, ${outer.describe()}`, bound);
    }
    if (low !== ABSENT && high !== ABSENT && tree.compare(low, high) > 0) {
      throw new IllegalArgumentError(`Expected a range's bounds in order, but got ${show(low)} before ${show(high)}`);
    }
    return new RangeTable(tree, low === ABSENT ? outer.#low : low, high === ABSENT ? outer.#high : high);
  }

  override get size(): number {
    const [from, to] = this.span();
    return to - from;
  }

  override find(key: K): V | Absent {
    const value = super.find(key);
    return value !== ABSENT && this.includes(key) ? value : ABSENT;
  }

  override putAll(keys: readonly K[], valueAt: (index: number) => V): void {
    this.tree.atomically(() => keys.forEach((key, index) => this.put(key, valueAt(index))));
  }

  override clear(): void {
    this.deleteWhere(() => true);
  }

  protected override span(): [from: number, to: number] {
    const from = this.#low === ABSENT ? 0 : this.countBefore(this.#low);
    const to = this.#high === ABSENT ? this.tree.size : this.countBefore(this.#high);
    // Only an inconsistent comparator puts the end before the start.
    return [from, Math.max(from, to)];
  }

  protected override locate(key: K): number {
    const position = super.locate(key);
    return position >= 0 && this.includes(key) ? position : -1;
  }

  protected override placeFor(key: K): number {
    if (!this.includes(key)) throw illegal(`a value in the view's range, ${this.describe()}`, key);
    return super.placeFor(key);
  }

  private countBefore(bound: K): number {
    const position = this.tree.positionOf(bound);
    return position < 0 ? ~position : position;
  }

  private includes(key: K, orIsHigh: boolean = false): boolean {
    if (this.#low !== ABSENT && this.tree.compare(key, this.#low) < 0) return false;
    const order = this.#high === ABSENT ? -1 : this.tree.compare(key, this.#high);
    return order < 0 || (orIsHigh && order === 0);
  }

  private describe(): string {
    const low = this.#low === ABSENT ? 'the start' : show(this.#low);
    return `from ${low} up to ${this.#high === ABSENT ? 'the end' : `but not including ${show(this.#high)}`}`;
  }
}
