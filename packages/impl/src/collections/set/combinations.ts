// The union, intersection and difference of any number of iterables, for `Sets`.
import type { MutableCollection, MutableSet, SetIterable, SortedSetIterable } from '@rich-collections/api';
import { keyTableOf } from '../../storage/hash/keys.js';
import { familyMember } from '../../support/brands.js';
import { checkIterable } from '../../support/checks.js';
import { kindOf } from '../../support/kinds.js';
import { UnifiedSet } from './unified-set.js';

function isSet<T>(values: Iterable<T>): values is SetIterable<T> {
  return kindOf(values) === 'set';
}

function isSortedSet<T>(values: Iterable<T>): values is SortedSetIterable<T> {
  const set: Iterable<T> & { comparator?: unknown } = values;
  return isSet(values) && familyMember(set, 'comparator') !== undefined;
}

/** Copies the first of `sets`, with its rule for elements, and calls the method `change` of the copy with each other one. */
export function combined<T>(sets: readonly Iterable<T>[], change: 'addAll' | 'retainAll' | 'removeAll'): MutableSet<T> {
  const [first = [], ...others] = sets.map(checkIterable);
  const changed = <C extends MutableCollection<T>>(copy: C): C => {
    for (const other of others) copy[change](other);
    return copy;
  };
  if (change === 'retainAll' && first instanceof UnifiedSet && others.length > 0) {
    // Each intersection is a new set, so the first need not be copied and then taken apart.
    return others.reduce<MutableSet<T>>((common, other) => common.intersect(other), first);
  }
  if (isSortedSet(first)) return new UnifiedSet(changed(first.toSortedSet(first.comparator())));
  return changed(new UnifiedSet(keyTableOf(first, isSet(first) ? first.hashingStrategy() : undefined)));
}
