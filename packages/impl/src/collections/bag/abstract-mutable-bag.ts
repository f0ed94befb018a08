import type { CopyOps, Form, Kind, MutableBagOps, Predicate2Like, PredicateLike, Same } from '@rich-collections/api';
import type { Table } from '../../storage/table/table.js';
import { checkOccurrences, type Tally } from '../../storage/tally/tally.js';
import { checkAccess, checkIsAccess, formOf, type Access, type Change } from '../../support/access.js';
import { keysOf, OwnedArray } from '../../support/bulk-arguments.js';
import { not, withParameter } from '../../support/callbacks.js';
import { checkFunction, checkOneIterable } from '../../support/checks.js';
import { asResult } from '../../support/results.js';
import type { Revision } from '../../traversal/revision.js';
import { AbstractBag } from './abstract-bag.js';

/** Everything that changes a bag in place. */
export abstract class AbstractMutableBag<T, K extends Kind>
  extends AbstractBag<T, K>
  implements MutableBagOps<T>, CopyOps<Same<K, T>>
{
  constructor(
    protected readonly tally: Tally<T>,
    protected readonly access: Access,
  ) {
    super();
    checkIsAccess(access);
  }

  /** A bag of this sort over `tally`. */
  protected abstract over(tally: Tally<T>, access: Access): Same<K, T>;

  get form(): Form {
    return formOf(this.access);
  }

  size(): number {
    return this.tally.size;
  }

  add(element: T): boolean {
    this.tallyFor('add').adjust(element, 1);
    return true;
  }

  addOccurrences(element: T, occurrences: number): number {
    return this.tallyFor('add').adjust(element, checkOccurrences(occurrences)) + occurrences;
  }

  addAll(elements: Iterable<T>, ...extra: []): boolean {
    checkOneIterable(elements, extra);
    return this.resizes('add', (tally) => tally.withAll(elements));
  }

  remove(element: T): boolean {
    return this.removeOccurrences(element, 1);
  }

  removeOccurrences(element: T, occurrences: number): boolean {
    return this.tallyFor('remove').adjust(element, -checkOccurrences(occurrences)) > 0 && occurrences > 0;
  }

  setOccurrences(element: T, occurrences: number): boolean {
    return this.resizes('replace', (tally) =>
      tally.adjust(element, checkOccurrences(occurrences) - tally.countOf(element)),
    );
  }

  removeAll(elements: Iterable<T>, ...extra: []): boolean {
    checkOneIterable(elements, extra);
    return this.tallyFor('remove').deleteAll(keysOf(elements));
  }

  retainAll(elements: Iterable<T>, ...extra: []): boolean {
    checkOneIterable(elements, extra);
    const tally = this.tallyFor('remove');
    const kept = new OwnedArray(keysOf(elements));
    const { structure } = tally.revision;
    const isKept = this.membershipOf(kept);
    tally.revision.checkStructure(structure);
    return tally.deleteWhere(not(isKept));
  }

  removeIf(predicate: PredicateLike<T>): boolean {
    return this.tallyFor('remove').deleteWhere(checkFunction(predicate));
  }

  removeIfWith<P>(predicate: Predicate2Like<T, P>, parameter: P): boolean {
    return this.removeIf(withParameter(predicate, parameter));
  }

  clear(): void {
    this.tallyFor('remove').clear();
  }

  with(...elements: T[]): this {
    return this.withAll(elements);
  }

  withAll(elements: Iterable<T>, ...extra: []): this {
    checkOneIterable(elements, extra);
    this.addAll(elements);
    return this;
  }

  withOccurrences(element: T, occurrences: number): this {
    this.addOccurrences(element, occurrences);
    return this;
  }

  without(element: T): this {
    return this.withoutOccurrences(element, 1);
  }

  withoutAll(elements: Iterable<T>, ...extra: []): this {
    checkOneIterable(elements, extra);
    this.removeAll(elements);
    return this;
  }

  withoutOccurrences(element: T, occurrences: number): this {
    this.removeOccurrences(element, occurrences);
    return this;
  }

  newEmpty(): Same<K, T> {
    return this.sameOver(this.tally.empty());
  }

  clone(): Same<K, T> {
    return this.sameOver(this.tally.copy());
  }

  asUnmodifiable(): Same<K, T> {
    return this.form === 'unmodifiable' ? asResult(this) : this.over(this.tally, 'unmodifiable');
  }

  protected get counts(): Table<T, number> {
    return this.tally.counts;
  }

  protected get revision(): Revision {
    return this.tally.revision;
  }

  protected sameOver(tally: Tally<T>): Same<K, T> {
    return this.over(tally, 'mutable');
  }

  private tallyFor(change: Change): Tally<T> {
    if (this.access !== 'mutable') checkAccess(this.access, change, 'bag');
    return this.tally;
  }

  /** Whether `edit` changes the size. */
  private resizes(change: Change, edit: (tally: Tally<T>) => unknown): boolean {
    const tally = this.tallyFor(change);
    const { size } = tally;
    edit(tally);
    return tally.size !== size;
  }
}
