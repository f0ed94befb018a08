import { isInterval } from '../collections/interval/interval.js';
import { hasBrand } from '../support/brands.js';
import { isNativeSet } from '../support/built-ins.js';
import { abandon, isThenable } from '../support/callbacks.js';
import { isBag, isRichIterable, isStoredIterable } from '../support/kinds.js';

/** Visits each element that might be a promise, and gives true; or gives false if `values` computes its elements. */
function visitStored(values: Iterable<unknown>, visit: (each: unknown) => void): boolean {
  if (Array.isArray(values) || isNativeSet(values)) values.forEach(visit);
  else if (!isRichIterable(values) || !isStoredIterable(values)) return false;
  else if (hasBrand(values, 'rich-collections.custom-list')) return false;
  // An Interval, or the count of an element in a bag, can be far too large to step through.
  else if (isBag(values)) values.forEachWithOccurrences(visit);
  else if (!isInterval(values) && !Reflect.get(values, 'elementType')) values.forEach(visit);
  return true;
}

/**
 * The promises in an array, a Set or a stored collection are running already, and may reject before their turn or without
 * ever having one. This marks them as handled, and gives their number if it can be known.
 */
export function abandonPromisesIn(values: Iterable<unknown>): number | undefined {
  let count = 0;
  const visit = (each: unknown): void => {
    if (!isThenable(each)) return;
    count++;
    abandon(each);
  };
  try {
    return visitStored(values, visit) ? count : undefined;
  } catch {
    // A stale view throws again if the chain reaches it.
    return undefined;
  }
}
