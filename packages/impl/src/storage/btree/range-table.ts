import { IllegalArgumentError } from '@rich-collections/api';
import { ABSENT, type Absent } from '../../support/absent.js';
import { identity } from '../../support/callbacks.js';
import { illegal } from '../../support/checks.js';
import { show } from '../../support/show.js';
import type { BTree } from './btree.js';
import { indexOf, type Path } from './node.js';
import { TreeTable } from './tree-table.js';

/**
 * A live view of the keys of a tree from `low` up to, but not including, `high`; {@link ABSENT} leaves a side open.
 * It looks its bounds up again after any change to the tree, so it never goes stale. Its copies have no bounds.
 */
export class RangeTable<K, V> extends TreeTable<K, V> {
  readonly #low: K | Absent;
  readonly #high: K | Absent;
  /** The positions of the bounds, as they were at this version of the tree. */
  #version: number = -1;
  #start: number = 0;
  #end: number = 0;

  private constructor(tree: BTree<K, V>, low: K | Absent, high: K | Absent) {
    super(tree);
    this.#low = low;
    this.#high = high;
  }

  /** A view of part of `table`. If that is a view already, the bounds must lie within its own. */
  static of<K, V>(table: TreeTable<K, V>, low: K | Absent, high: K | Absent): RangeTable<K, V> {
    const { tree } = table;
    const outer = table instanceof RangeTable ? table : undefined;
    if (low !== ABSENT) RangeTable.checkBound(tree, outer, low);
    if (high !== ABSENT) RangeTable.checkBound(tree, outer, high);
    if (low !== ABSENT && high !== ABSENT && tree.compare(low, high) > 0) {
      throw new IllegalArgumentError(`Expected a range's bounds in order, but got ${show(low)} before ${show(high)}`);
    }
    if (outer !== undefined && low === ABSENT) low = outer.#low;
    if (outer !== undefined && high === ABSENT) high = outer.#high;
    // This refuses a bound that cannot be compared with the keys now, rather than at the view's first use.
    return new RangeTable(tree, low, high).withBoundsFound();
  }

  private static checkBound<K, V>(tree: BTree<K, V>, outer: RangeTable<K, V> | undefined, bound: K): void {
    tree.compare(bound, bound);
    if (outer?.includes(bound, true) === false)
      throw illegal(`a bound in the view's range, ${outer.describe()}`, bound);
  }

  override find(key: K): V | Absent {
    const value = super.find(key);
    return value !== ABSENT && this.includes(key) ? value : ABSENT;
  }

  override firstKey(): K | Absent {
    return this.keyAt(0);
  }

  override lastKey(): K | Absent {
    return this.keyAt(this.size - 1);
  }

  override placeFor(key: K): Path<K> {
    if (!this.includes(key)) throw illegal(`a value in the view's range, ${this.describe()}`, key);
    return super.placeFor(key);
  }

  /** Its caller reads the size next. Finding the bounds again would run the comparator, which could then throw too late. */
  override addAll(this: RangeTable<K, unknown>, keys: readonly K[]): void {
    const { tree, end } = this;
    const keysAfter = tree.size - end;
    super.addAll(keys);
    this.#end = tree.size - keysAfter;
    this.#version = tree.revision.version;
  }

  override clear(): void {
    this.deleteWhere(() => true);
  }

  protected override get isWhole(): boolean {
    return false;
  }

  protected override get start(): number {
    return this.withBoundsFound().#start;
  }

  protected override get end(): number {
    return this.withBoundsFound().#end;
  }

  protected override locate(key: K): Path<K> | undefined {
    const path = super.locate(key);
    return path !== undefined && this.includes(key) ? path : undefined;
  }

  private keyAt(index: number): K | Absent {
    return this.size === 0 ? ABSENT : (this.entryAt(index, identity) as K); // The index is that of an entry.
  }

  private withBoundsFound(): this {
    const { tree } = this;
    const { version } = tree.revision;
    if (this.#version !== version) this.findBounds(tree, version);
    return this;
  }

  private findBounds(tree: BTree<K, V>, version: number): void {
    const start = this.#low === ABSENT ? 0 : indexOf(tree.pathTo(this.#low));
    const end = this.#high === ABSENT ? tree.size : indexOf(tree.pathTo(this.#high));
    this.#start = start;
    // Only an inconsistent comparator puts the end before the start.
    this.#end = Math.max(start, end);
    this.#version = version;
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
