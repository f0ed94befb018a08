import type { Comparator } from '@rich-collections/api';
import { ABSENT } from '../../support/iterators.js';
import { checkComparison } from '../../support/order.js';
import { childAt, sizeBefore, type Node } from './node.js';

/** The slot of `key` among the sorted `keys` or, if it is absent, the complement (`~`) of the slot it would take. */
export type SlotSearch<K> = (keys: readonly K[], key: K, compare: Comparator<K>) => number;

export function searchByComparator<K>(keys: readonly K[], key: K, compare: Comparator<K>): number {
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
export function searchNumbers<K>(keys: readonly K[], key: K): number {
  let low = 0;
  for (let high = keys.length; low < high;) {
    const middle = (low + high) >> 1;
    if (keys[middle] < key) low = middle + 1;
    else high = middle;
  }
  return low < keys.length && keys[low] <= key ? low : ~low;
}

/** For strings, in natural order. It has a loop of its own because the engine compiles a `<` for the types it has seen. */
export function searchStrings<K>(keys: readonly K[], key: K): number {
  let low = 0;
  for (let high = keys.length; low < high;) {
    const middle = (low + high) >> 1;
    if (keys[middle] < key) low = middle + 1;
    else high = middle;
  }
  return low < keys.length && keys[low] === key ? low : ~low;
}

/** The slot of the child of `branch` that a search leads to. A key after all others leads to the last. */
function childSlot(branch: Node<unknown>, found: number): number {
  return found >= 0 ? found : Math.min(~found, branch.keys.length - 1);
}

/** The position of `key` in the tree or, if it is absent, the complement of the position it would take. */
export function findPosition<K>(node: Node<K>, key: K, search: SlotSearch<K>, compare: Comparator<K>): number {
  for (let before = 0; ;) {
    const found = search(node.keys, key, compare);
    if (node.sizes === undefined) return found < 0 ? found - before : found + before;
    const slot = childSlot(node, found);
    before += sizeBefore(node, slot);
    node = childAt(node, slot);
  }
}

/** The value of `key`, or {@link ABSENT}. */
export function findValue<K>(node: Node<K>, key: K, search: SlotSearch<K>, compare: Comparator<K>): unknown {
  for (;;) {
    const found = search(node.keys, key, compare);
    if (node.sizes === undefined) return found < 0 ? ABSENT : node.items[found];
    node = childAt(node, childSlot(node, found));
  }
}
