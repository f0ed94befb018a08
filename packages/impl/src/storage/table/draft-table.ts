import type { ElementIterator } from '@rich-collections/api';
import { checkedIterator } from '../../support/iterators.js';
import { Lease } from '../draft.js';
import { Table, type EntryVisitor, type PersistentTable } from './table.js';

/** The table behind a `withMutations` draft: it notes whether anything changed, and stops working with its lease. */
export class DraftTable<K, V> extends Table<K, V> {
  #changed: boolean = false;

  private constructor(
    private readonly lease: Lease<Table<K, V>>,
    private readonly valuesCount: boolean,
  ) {
    super();
  }

  /** `original` after `edit`; the same table if no call changed anything. To a set, values don't count. */
  static edit<K, V>(
    original: PersistentTable<K, V>,
    edit: (draft: Table<K, V>) => unknown,
    valuesCount: boolean = true,
  ): PersistentTable<K, V> {
    if (original.edited) return original.edited(edit);
    const table = original.draft();
    const draft = new DraftTable(new Lease(table), valuesCount);
    draft.lease.during(() => edit(draft));
    return draft.#changed ? table.seal() : original;
  }

  get size(): number {
    return this.lease.get().size;
  }

  get keyRule(): unknown {
    return this.lease.get().keyRule;
  }

  get(key: K): V | undefined {
    return this.lease.get().get(key);
  }

  has(key: K): boolean {
    return this.lease.get().has(key);
  }

  traverse(visit: EntryVisitor<K, V>): boolean {
    return this.lease.get().traverse(visit);
  }

  iterate<R>(project: (key: K, value: V) => R): ElementIterator<R> {
    return checkedIterator(this.lease.get().iterate(project), () => this.lease.get());
  }

  emptyForValues<W>(): Table<K, W> {
    return this.lease.get().emptyForValues();
  }

  override empty(): Table<K, V> {
    return this.lease.get().empty();
  }

  override copyKeys(): Table<K, unknown> {
    return this.lease.get().copyKeys();
  }

  put(key: K, value: V): V | undefined {
    const table = this.lease.get();
    const { size } = table;
    const previous = table.put(key, value);
    // It reads the value back, since a table of Floats rounds what it is given.
    this.#changed ||= table.size !== size || (this.valuesCount && !Object.is(previous, table.get(key)));
    return previous;
  }

  delete(key: K): V | undefined {
    const table = this.lease.get();
    const { size } = table;
    const previous = table.delete(key);
    this.#changed ||= table.size !== size;
    return previous;
  }

  clear(): void {
    this.#changed ||= this.size > 0;
    this.lease.get().clear();
  }

  /** The draft stays in use, so this copies. */
  seal(): PersistentTable<K, V> {
    return this.snapshot();
  }
}
