import type { ImmutableBag, MutableBag, MutableBagKind } from '@rich-collections/api';
import { makeImmutable } from '../../core/makers.js';
import { Tally } from '../../storage/tally/tally.js';
import type { Access } from '../../support/access.js';
import { nameClass } from '../../support/brands.js';
import { checkOneIterable } from '../../support/checks.js';
import { AbstractMutableBag } from './abstract-mutable-bag.js';

/** The mutable hash bag, in insertion order. `Bags.mutable` makes these. */
export class HashBag<T> extends AbstractMutableBag<T, MutableBagKind> implements MutableBag<T> {
  /** A bag of `elements`. */
  constructor(elements?: Iterable<T>);
  /** @internal */
  constructor(tally: Tally<T>, access?: Access);
  constructor(source: Iterable<T> | Tally<T> = [], access: Access = 'mutable') {
    super(source instanceof Tally ? source : new Tally<T>().withAll(source), access);
  }

  /** A bag of `elements`, or an empty one. */
  static newBag<T>(elements?: Iterable<T>, ...extra: []): HashBag<T> {
    checkOneIterable(elements, extra);
    return new HashBag(elements);
  }

  /** A bag of the arguments. */
  static newBagWith<T>(...elements: T[]): HashBag<T> {
    return new HashBag(elements);
  }

  toImmutable(): ImmutableBag<T> {
    return makeImmutable.bag(this.tally.copy());
  }

  protected over(tally: Tally<T>, access: Access): MutableBag<T> {
    return new HashBag(tally, access);
  }
}
nameClass(HashBag, 'HashBag');
