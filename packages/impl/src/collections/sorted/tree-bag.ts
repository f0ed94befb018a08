import type { Comparator, ImmutableSortedBag, MutableSortedBag, MutableSortedBagKind } from '@rich-collections/api';
import { makeImmutable } from '../../core/makers.js';
import { TreeTable } from '../../storage/btree/tree-table.js';
import { Tally } from '../../storage/tally/tally.js';
import type { Access } from '../../support/access.js';
import { nameClass } from '../../support/brands.js';
import { AbstractMutableBag } from '../bag/abstract-mutable-bag.js';
import { contentsAndOrder } from './arguments.js';
import { withSortedBagOps } from './sorted-bag-layer.js';

/** The mutable sorted bag, on a B+tree of counts. `SortedBags.mutable` makes these. */
export class TreeBag<T>
  extends withSortedBagOps(AbstractMutableBag)<T, MutableSortedBagKind>
  implements MutableSortedBag<T>
{
  /** A bag of `elements`, in the order of `comparator` or in natural order. */
  constructor(elements?: Iterable<T>, comparator?: Comparator<T>);
  /** @internal */
  constructor(tally: Tally<T>, comparator?: undefined, access?: Access);
  constructor(source: Iterable<T> | Tally<T> = [], comparator?: Comparator<T>, access: Access = 'mutable') {
    super(source instanceof Tally ? source : new Tally<T>(TreeTable.by(comparator)).withAll(source), access);
  }

  /** A bag of `elements`, or an empty one, in the order of `comparator` or in natural order. */
  static newBag<T>(elements?: Iterable<T>, comparator?: Comparator<T>): TreeBag<T>;
  /** The same, with the comparator first. */
  static newBag<T>(comparator: Comparator<T>, elements?: Iterable<T>): TreeBag<T>;
  static newBag<T>(first?: Iterable<T> | Comparator<T>, second?: Iterable<T> | Comparator<T>): TreeBag<T> {
    return new TreeBag(...contentsAndOrder<Iterable<T>, T>(first, second));
  }

  /** A bag of the arguments, in natural order. */
  static newBagWith<T>(...elements: T[]): TreeBag<T> {
    return new TreeBag(elements);
  }

  toImmutable(): ImmutableSortedBag<T> {
    return makeImmutable.sortedBag(this.tally.copy());
  }

  protected over(tally: Tally<T>, access: Access): MutableSortedBag<T> {
    return new TreeBag(tally, undefined, access);
  }
}
nameClass(TreeBag, 'TreeBag');
