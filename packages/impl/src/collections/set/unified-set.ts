import type { ImmutableSet, MutableSet, MutableSetKind } from '@rich-collections/api';
import { makeImmutable } from '../../core/makers.js';
import { keyTableOf, type KeyTable } from '../../storage/hash/keys.js';
import { Table } from '../../storage/table/table.js';
import type { Access } from '../../support/access.js';
import { nameClass } from '../../support/brands.js';
import { checkOneIterable } from '../../support/checks.js';
import { AbstractMutableSet } from './abstract-mutable-set.js';

/** The mutable hash set, in insertion order. `Sets.mutable` makes these. */
export class UnifiedSet<T> extends AbstractMutableSet<T, MutableSetKind> implements MutableSet<T> {
  /** A set of the distinct `elements`. */
  constructor(elements?: Iterable<T>);
  /** @internal */
  constructor(table: KeyTable<T>, access?: Access);
  constructor(source: Iterable<T> | KeyTable<T> = [], access: Access = 'mutable') {
    super(source instanceof Table ? source : keyTableOf(source), access);
  }

  /** A set of the distinct `elements`, or an empty one. */
  static newSet<T>(elements?: Iterable<T>, ...extra: []): UnifiedSet<T> {
    checkOneIterable(elements, extra);
    return new UnifiedSet(elements);
  }

  /** A set of the distinct arguments. */
  static newSetWith<T>(...elements: T[]): UnifiedSet<T> {
    return new UnifiedSet(elements);
  }

  // These repeat the inherited methods. Those serve every class of table, so the engine cannot inline their calls.
  override contains(value: T): boolean {
    return this.table.has(value);
  }

  override size(): number {
    return this.table.size;
  }

  override add(element: T): boolean {
    return this.tableFor('add').add(element);
  }

  get(value: T): T | undefined {
    return this.table.heldKey(value);
  }

  toImmutable(): ImmutableSet<T> {
    return makeImmutable.set(this.table.copyKeys());
  }

  protected over(table: KeyTable<T>, access: Access): MutableSet<T> {
    return new UnifiedSet(table, access);
  }
}
nameClass(UnifiedSet, 'UnifiedSet');
