import type { ImmutableOps, Kind, Same } from '@rich-collections/api';
import { makeImmutable, type Builders } from '../../core/makers.js';
import type { PersistentTable } from '../../storage/table/persistent-table.js';
import { checkBagSize, Tally } from '../../storage/tally/tally.js';
import { keysOf } from '../../support/bulk-arguments.js';
import { checkFunction, checkOneIterable } from '../../support/checks.js';
import { asResult } from '../../support/results.js';
import { UNCHANGING, type Revision } from '../../traversal/revision.js';
import { AbstractBag } from './abstract-bag.js';

/** Everything that derives a changed bag, over a persistent table of counts whose sum is `elementCount`. */
export abstract class AbstractImmutableBag<T, K extends Kind, Draft>
  extends AbstractBag<T, K>
  implements ImmutableOps<T, Same<K, T>, Draft>
{
  constructor(
    private readonly table: PersistentTable<T, number>,
    private readonly elementCount: number,
  ) {
    super();
  }

  /** A bag of this sort over `counts`. */
  protected abstract over(counts: PersistentTable<T, number>, size: number): Same<K, T>;

  /** The mutable bag that `withMutations` hands out. */
  protected abstract draftOver(tally: Tally<T>): Draft;

  get form(): 'immutable' {
    return 'immutable';
  }

  size(): number {
    return this.elementCount;
  }

  newWith(element: T): Same<K, T> {
    return this.over(this.table.with(element, this.occurrencesOf(element) + 1), checkBagSize(this.elementCount + 1));
  }

  newWithAll(elements: Iterable<T>, ...extra: []): Same<K, T> {
    checkOneIterable(elements, extra);
    return this.edited((tally) => tally.withAll(elements));
  }

  newWithout(element: T): Same<K, T> {
    const count = this.occurrencesOf(element);
    if (count === 0) return asResult(this);
    return this.over(
      count === 1 ? this.table.without(element) : this.table.with(element, count - 1),
      this.elementCount - 1,
    );
  }

  newWithoutAll(elements: Iterable<T>, ...extra: []): Same<K, T> {
    checkOneIterable(elements, extra);
    return this.edited((tally) => tally.deleteAll(keysOf(elements)));
  }

  withMutations(edit: (draft: Draft) => void): Same<K, T> {
    checkFunction(edit);
    return this.edited((tally) => edit(this.draftOver(tally)));
  }

  toImmutable(): Same<K, T> {
    return asResult(this);
  }

  protected override get builders(): Builders {
    return makeImmutable;
  }

  protected get counts(): PersistentTable<T, number> {
    return this.table;
  }

  protected get revision(): Revision {
    return UNCHANGING;
  }

  protected sameOver(tally: Tally<T>): Same<K, T> {
    return this.over(tally.counts.seal(), tally.size);
  }

  private edited(edit: (tally: Tally<T>) => unknown): Same<K, T> {
    let size = this.elementCount;
    const counts = this.table.edited((draft) => {
      const tally = new Tally(draft, size);
      const answer = edit(tally);
      size = tally.size;
      return answer;
    });
    return counts === this.table ? asResult(this) : this.over(counts, size);
  }
}
