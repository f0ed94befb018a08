// The empty immutable list and the empty immutable stack are singletons, so each comes back as one object without a
// reference. Yet a set that goes by identity can hold two of either: an empty Interval is also such a list, and another
// loaded copy of the library has its own singletons.
import { Interval, isInterval } from '../../collections/interval/interval.js';
import { Lists } from '../../collections/list/lists.js';
import { isStoredCollection } from '../families.js';
import type { KeyLayout, KeyTable } from '../keys.js';

/** Whether `table` may tell equal keys apart. */
export function mayGoByIdentity({ lookup, rule }: KeyTable): boolean {
  return lookup === 'native' || (lookup === 'hashed' && rule !== undefined);
}

/** Whether the node of `value` is read as the empty singleton of `kind`. */
export function readsAsSingleton(value: unknown, kind: 'list' | 'stack'): boolean {
  return (
    isStoredCollection(value) &&
    value.kind === kind &&
    value.form === 'immutable' &&
    value.elementType === undefined &&
    value.isEmpty()
  );
}

/** Whether `value` is the empty list or stack singleton of some loaded copy of the library. */
export function isEmptySingleton(value: object): boolean {
  return readsAsSingleton(value, 'stack') || (readsAsSingleton(value, 'list') && !isInterval(value));
}

/** Gives `value` back, unless it is the empty list singleton. For that it gives an equal list with an identity of its own. */
export function withOwnIdentity(value: unknown): unknown {
  return value === Lists.immutable.empty() ? Interval.fromToExclusive(0, 0) : value;
}

/** Where the empty list singleton is more than one of the keys in `items`, gives the later ones identities of their own. */
export function separateEmptyLists(items: unknown[], isKey: KeyLayout['isKey'], hasGroups: boolean): void {
  const singleton = Lists.immutable.empty();
  let count = 0;
  items.forEach((each, index) => {
    if (each === singleton && isKey(index) && ++count > 1) items[index] = withOwnIdentity(each);
    const isGroup = hasGroups && index % 2 === 1 && Array.isArray(each) && !Object.isFrozen(each);
    if (isGroup) separateEmptyLists(each, () => true, false);
  });
}
