// The library shares one empty immutable list, and one empty immutable stack, among all callers. They come back as one
// without a reference. Yet a set that goes by identity can hold two of either: an empty Interval is such a list, and
// another loaded copy has its own.
import { Interval, isInterval } from '../../collections/interval/interval.js';
import { Lists } from '../../collections/list/lists.js';
import { isStoredCollection } from '../families.js';
import type { KeyLayout, KeyTable } from '../keys.js';

/** Whether `table` may tell equal keys apart. */
export function mayGoByIdentity({ lookup, rule }: KeyTable): boolean {
  return lookup === 'native' || (lookup === 'hashed' && rule !== undefined);
}

/** Whether the node of `value` is read as the shared empty collection of `kind`. */
export function readsAsSharedEmpty(value: unknown, kind: 'list' | 'stack'): boolean {
  return (
    isStoredCollection(value) &&
    value.kind === kind &&
    value.form === 'immutable' &&
    value.elementType === undefined &&
    value.isEmpty()
  );
}

/** Whether `value` is the shared empty list or stack of some loaded copy of the library. */
export function isSharedEmpty(value: object): boolean {
  return readsAsSharedEmpty(value, 'stack') || (readsAsSharedEmpty(value, 'list') && !isInterval(value));
}

/** Gives `value` back, unless it is the shared empty list. For that it gives an equal list with an identity of its own. */
export function apartFromSharedEmpty(value: unknown): unknown {
  return value === Lists.immutable.empty() ? Interval.fromToExclusive(0, 0) : value;
}

/** Where the shared empty list is more than one of the keys in `items`, gives the later ones identities of their own. */
export function separateEmptyLists(items: unknown[], isKey: KeyLayout['isKey'], hasGroups: boolean): void {
  const shared = Lists.immutable.empty();
  let count = 0;
  items.forEach((each, index) => {
    if (each === shared && isKey(index) && ++count > 1) items[index] = apartFromSharedEmpty(each);
    const isGroup = hasGroups && index % 2 === 1 && Array.isArray(each) && !Object.isFrozen(each);
    if (isGroup) separateEmptyLists(each, () => true, false);
  });
}
