import type { ElementIterator, ImmutableSet, MutableSet, MutableSetKind } from '@rich-collections/api';
import { make } from '../../core/makers.js';
import { HashKeyTable } from '../../storage/hash/hash-table.js';
import { keyTableOf, type KeyTable } from '../../storage/hash/keys.js';
import { Table } from '../../storage/table/table.js';
import type { Access } from '../../support/access.js';
import { checkOneIterable } from '../../support/checks.js';
import type { Loop } from '../../support/segments.js';
import { AbstractMutableSet } from './abstract-mutable-set.js';

/** The mutable hash set, in insertion order. `Sets.mutable` makes these. */
export class UnifiedSet<T> extends AbstractMutableSet<T, MutableSetKind> implements MutableSet<T> {
  /** @internal */
  static readonly typeName: string = 'UnifiedSet';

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

  override [Symbol.iterator](): ElementIterator<T> {
    return this.table.iterateKeys();
  }

  override add(element: T): boolean {
    return this.tableFor('add').add(element);
  }

  get(value: T): T | undefined {
    return this.table.heldKey(value);
  }

  toImmutable(): ImmutableSet<T> {
    return make.immutableSet(this.table.copyKeys().seal());
  }

  /** The test leaves the engine one class of table to inline the loop through. */
  protected override runLoop<A, B, C>(loop: Loop<T, A, B, C>, a: A, b: B, c: C): boolean {
    const { table } = this;
    return table instanceof HashKeyTable ? table.runLoopOnKeys(loop, a, b, c) : super.runLoop(loop, a, b, c);
  }

  protected over(table: KeyTable<T>, access: Access): MutableSet<T> {
    return new UnifiedSet(table, access);
  }
}
