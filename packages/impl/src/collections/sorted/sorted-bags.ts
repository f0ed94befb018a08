import type {
  Comparator,
  Entries,
  ImmutableSortedBagKind,
  Kind,
  MutableSortedBagKind,
  Same,
} from '@rich-collections/api';
import { occurrenceMethods, withCounts, type SortedBagFactory } from '../../core/factories/bag-factory.js';
import { sortedCollectionFactory } from '../../core/factories/sorted-factory.js';
import { TreeBag } from './tree-bag.js';

/** What {@link SortedBags} offers. */
export interface SortedBagFactories {
  /** Sorted bags that are changed in place. */
  readonly mutable: SortedBagFactory<MutableSortedBagKind>;
  /** Sorted bags that never change, and share structure with those derived from them. */
  readonly immutable: SortedBagFactory<ImmutableSortedBagKind>;
}

/** `inForm` turns a new, mutable bag into the factory's form. */
function sortedBagFactory<K extends Kind>(inForm: <T>(bag: TreeBag<T>) => Same<K, T>): SortedBagFactory<K> {
  const withAllOccurrences = <T>(counts: Entries<T, number>, comparator?: Comparator<T>): Same<K, T> =>
    inForm(withCounts(new TreeBag<T>([], comparator), counts));
  return {
    ...sortedCollectionFactory<K>((elements, comparator) => inForm(new TreeBag(elements, comparator))),
    // It passes any element type through, which the compiler cannot follow into an object.
    withOccurrences: occurrenceMethods<unknown, unknown>(withAllOccurrences)
      .withOccurrences as SortedBagFactory<K>['withOccurrences'],
    withAllOccurrences,
  };
}

/**
 * Makes bags that keep their elements in order.
 *
 * @example
 * SortedBags.mutable.with(3, 1, 3); // [1, 3, 3]
 */
export const SortedBags: SortedBagFactories = {
  mutable: sortedBagFactory((bag) => bag),
  immutable: sortedBagFactory((bag) => bag.toImmutable()),
};
