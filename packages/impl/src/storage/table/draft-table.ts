import type { ElementIterator } from '@rich-collections/api';
import { checkedIterator } from '../../support/iterators.js';
import { Lease } from '../draft/lease.js';
import { Table, type EntryVisitor, type PersistentTable } from './table.js';

/** The table behind a `withMutations` draft: it notes which keys were touched, and stops working with its lease. */
export class DraftTable<K, V> extends Table<K, V> {
  readonly #putKeys: K[] = [];
  readonly #deletedKeys: K[] = [];
  #wasCleared: boolean = false;

  private constructor(private readonly lease: Lease<Table<K, V>>) {
    super();
  }

  /** `original` after `edit`; the same table if the edits cancel out. To a set, values don't count. */
  static edit<K, V>(
    original: PersistentTable<K, V>,
    edit: (draft: Table<K, V>) => unknown,
    valuesCount: boolean = true,
  ): PersistentTable<K, V> {
    if (original.edited) return original.edited(edit);
    const table = original.draft();
    const draft = new DraftTable(new Lease(table));
    draft.lease.during(() => edit(draft));
    // A key that was deleted and put back may have moved, or been replaced by an equal one.
    const isChanged =
      table.size !== original.size ||
      (draft.#wasCleared && original.size > 0) ||
      draft.#deletedKeys.some((key) => original.has(key)) ||
      (valuesCount && draft.#putKeys.some((key) => !Object.is(table.find(key), original.find(key))));
    return isChanged ? table.seal() : original;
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
    const previous = this.lease.get().put(key, value);
    this.#putKeys.push(key);
    return previous;
  }

  delete(key: K): V | undefined {
    const previous = this.lease.get().delete(key);
    this.#deletedKeys.push(key);
    return previous;
  }

  clear(): void {
    this.lease.get().clear();
    this.#wasCleared = true;
  }

  /** The draft stays in use, so this copies. */
  seal(): PersistentTable<K, V> {
    return this.snapshot();
  }
}
