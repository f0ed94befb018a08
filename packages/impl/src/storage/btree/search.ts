import type { Comparator } from '@rich-collections/api';
import { checkComparison } from '../../ordering/order.js';
import { ABSENT } from '../../support/absent.js';
import { childAt, Path, valueAt, type Node } from './node.js';

function searchByComparator<K>(keys: readonly K[], key: K, compare: Comparator<K>): number {
  let low = 0;
  for (let high = keys.length; low < high;) {
    const middle = (low + high) >> 1;
    const order = checkComparison(compare(keys[middle], key));
    if (order === 0) return middle;
    if (order < 0) low = middle + 1;
    else high = middle;
  }
  return ~low;
}

/** For numbers other than NaN, in natural order. A stored NaN is last, and fails both tests as it should. */
function searchNumbers<K>(keys: readonly K[], key: K): number {
  let low = 0;
  for (let high = keys.length; low < high;) {
    const middle = (low + high) >> 1;
    if (keys[middle] < key) low = middle + 1;
    else high = middle;
  }
  return low < keys.length && keys[low] <= key ? low : ~low;
}

/** For strings, in natural order. It has a loop of its own because the engine compiles a `<` for the types it has seen. */
function searchStrings<K>(keys: readonly K[], key: K): number {
  let low = 0;
  for (let high = keys.length; low < high;) {
    const middle = (low + high) >> 1;
    if (keys[middle] < key) low = middle + 1;
    else high = middle;
  }
  return low < keys.length && keys[low] === key ? low : ~low;
}

/**
 * The slot of `key` among the sorted `keys` or, if it is absent, the complement (`~`) of the slot it would take. There is
 * no `compare` where `<` gives the order.
 */
function search<K>(keys: readonly K[], key: K, compare: Comparator<K> | undefined): number {
  if (compare !== undefined) return searchByComparator(keys, key, compare);
  return typeof key === 'number' ? searchNumbers(keys, key) : searchStrings(keys, key);
}

/** The slot of the child of `branch` that a search leads to. A key after all others leads to the last. */
function childSlot(branch: Node<unknown>, found: number): number {
  return found >= 0 ? found : Math.min(~found, branch.keys.length - 1);
}

/** The path to where `key` is or would go. */
export function findPath<K>(node: Node<K>, key: K, compare: Comparator<K> | undefined): Path<K> {
  for (let parent: Path<K> | undefined; ; node = childAt(node, parent.slot)) {
    const found = search(node.keys, key, compare);
    if (node.sizes === undefined) return new Path(node, found < 0 ? ~found : found, parent, found >= 0);
    parent = new Path(node, childSlot(node, found), parent);
  }
}

/** The value of `key`, or {@link ABSENT}. */
export function findValue<K>(node: Node<K>, key: K, compare: Comparator<K> | undefined): unknown {
  for (;;) {
    const found = search(node.keys, key, compare);
    if (node.sizes === undefined) return found < 0 ? ABSENT : valueAt(node, found);
    node = childAt(node, childSlot(node, found));
  }
}
