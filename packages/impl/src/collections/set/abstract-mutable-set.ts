import type { CopyOps, Form, Kind, MutableOps, Predicate2Like, PredicateLike, Same } from '@rich-collections/api';
import { withKeys, type KeyTable } from '../../storage/hash/keys.js';
import {
  accessOfCopy,
  checkAccess,
  checkIsAccess,
  editFluently,
  formOf,
  type Access,
  type Change,
} from '../../support/access.js';
import { keysOf, OwnedArray } from '../../support/bulk-arguments.js';
import { accepts, withParameter } from '../../support/callbacks.js';
import { checkFunction, checkOneIterable } from '../../support/checks.js';
import { asResult } from '../../support/results.js';
import { AbstractSet } from './abstract-set.js';

/** Everything that changes a set in place. */
export abstract class AbstractMutableSet<T, K extends Kind>
  extends AbstractSet<T, K>
  implements MutableOps<T>, CopyOps<Same<K, T>>
{
  constructor(
    protected readonly table: KeyTable<T>,
    protected readonly access: Access,
  ) {
    super();
    checkIsAccess(access);
  }

  /** A set of this sort over `table`. */
  protected abstract over(table: KeyTable<T>, access: Access): Same<K, T>;

  get form(): Form {
    return formOf(this.access);
  }

  add(element: T): boolean {
    return this.tableFor('add').add(element);
  }

  addAll(elements: Iterable<T>, ...extra: []): boolean {
    checkOneIterable(elements, extra);
    const table = this.tableFor('add');
    const { size } = table;
    return withKeys(elements, table).size !== size;
  }

  remove(element: T): boolean {
    return this.tableFor('remove').remove(element);
  }

  removeAll(elements: Iterable<T>, ...extra: []): boolean {
    checkOneIterable(elements, extra);
    return this.tableFor('remove').deleteAll(keysOf(elements));
  }

  retainAll(elements: Iterable<T>, ...extra: []): boolean {
    checkOneIterable(elements, extra);
    return this.removeWhere(this.tableFor('remove'), this.membershipOf(elements), false);
  }

  removeIf(predicate: PredicateLike<T>): boolean {
    return this.removeWhere(this.tableFor('remove'), checkFunction(predicate), true);
  }

  removeIfWith<P>(predicate: Predicate2Like<T, P>, parameter: P): boolean {
    return this.removeIf(withParameter(predicate, parameter));
  }

  clear(): void {
    this.tableFor('remove').clear();
  }

  with(...elements: T[]): this {
    return this.withAll(new OwnedArray(elements));
  }

  withAll(elements: Iterable<T>, ...extra: []): this {
    checkOneIterable(elements, extra);
    return this.edited((set) => set.addAll(elements));
  }

  without(element: T): this {
    return this.edited((set) => set.remove(element));
  }

  withoutAll(elements: Iterable<T>, ...extra: []): this {
    checkOneIterable(elements, extra);
    return this.edited((set) => set.removeAll(elements));
  }

  newEmpty(): Same<K, T> {
    return this.sameOver(this.newKeys());
  }

  clone(): Same<K, T> {
    return this.over(this.table.copyKeys(), accessOfCopy(this.access));
  }

  asUnmodifiable(): Same<K, T> {
    return this.form === 'unmodifiable' ? asResult(this) : this.over(this.table, 'unmodifiable');
  }

  protected viewOver(range: KeyTable<T>): Same<K, T> {
    return this.over(range, this.access);
  }

  protected sameOver(table: KeyTable<T>): Same<K, T> {
    return this.over(table, 'mutable');
  }

  protected tableFor(change: Change): KeyTable<T> {
    if (this.access !== 'mutable') checkAccess(this.access, change, 'set');
    return this.table;
  }

  private removeWhere(table: KeyTable<T>, predicate: PredicateLike<T>, wanted: boolean): boolean {
    return table.deleteWhere((key) => accepts(predicate(key)) === wanted);
  }

  private edited(edit: (set: this) => unknown): this {
    return editFluently(
      this,
      this.access,
      this.table,
      (table, access) => asResult<this>(this.over(table, access)),
      edit,
    );
  }
}
