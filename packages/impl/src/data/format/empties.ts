// The library shares one empty immutable list, and one empty immutable stack, among all callers. Yet a set that goes by
// identity can hold two of either: an empty Interval is such a list, and another loaded copy has its own.
import { Interval } from '../../collections/interval/interval.js';
import { Lists } from '../../collections/list/lists.js';
import { isTuple } from '../../values/tuple.js';
import { isStoredCollection } from '../families.js';
import type { KeyLayout, KeyTable } from '../keys.js';

/** Whether `table` may tell equal keys apart. */
export function mayGoByIdentity({ lookup, rule }: KeyTable): boolean {
  return lookup === 'native' || (lookup === 'hashed' && rule !== undefined);
}

/** Where the shared empty list is more than one of the keys in `items`, makes the later ones empty Intervals. */
export function separateEmptyLists(items: unknown[], isKey: KeyLayout['isKey'], hasGroups: boolean): void {
  const shared = Lists.immutable.empty();
  let count = 0;
  items.forEach((each, index) => {
    if (each === shared && isKey(index) && ++count > 1) items[index] = Interval.fromToExclusive(0, 0);
    else if (hasGroups && Array.isArray(each) && !isTuple(each)) separateEmptyLists(each, () => true, false);
  });
}

/** No second empty stack can be made, so a table with two cannot be read. */
export function hasTwoEmptyStacks({ keys }: KeyTable): boolean {
  const isEmptyStack = (key: unknown): boolean =>
    isStoredCollection(key) && key.kind === 'stack' && key.form === 'immutable' && !key.elementType && key.isEmpty();
  return keys.filter(isEmptyStack).length > 1;
}
