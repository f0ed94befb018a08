import { sortedPositions } from '../../ordering/sorting.js';
import type { BTree } from './btree.js';

/**
 * Fills an empty tree, or leaves it empty if the comparator throws. There is at least one key, and keys that are in
 * order cost one comparison each. Of keys that tie the first is kept, and `combine` folds their values. Without
 * `valueAt`, each value is `true`.
 */
export function loadEmptyTree<K, V>(
  tree: BTree<K, V>,
  keys: readonly K[],
  valueAt: ((index: number) => V) | undefined,
  combine: (present: V, value: V) => V,
): void {
  // This refuses a lone key that cannot be compared.
  tree.compare(keys[0], keys[0]);
  if (!loadInOrder(tree, keys, undefined, valueAt, combine)) {
    loadInOrder(tree, keys, tree.guard.read(sortedPositions<K>, keys, tree.comparator), valueAt, combine);
  }
}

/** Takes the keys in the order of `positions`. Without those it takes them as they come, and gives up if one descends. */
function loadInOrder<K, V>(
  tree: BTree<K, V>,
  keys: readonly K[],
  positions: ArrayLike<number> | undefined,
  valueAt: ((index: number) => V) | undefined,
  combine: (present: V, value: V) => V,
): boolean {
  const distinct: K[] = [];
  const values: V[] = [];
  for (let i = 0; i < keys.length; i++) {
    const position = positions === undefined ? i : positions[i];
    const last = distinct.length - 1;
    const order = i === 0 ? -1 : tree.compare(distinct[last], keys[position]);
    if (order > 0 && positions === undefined) return false;
    if (order !== 0) distinct.push(keys[position]);
    if (valueAt === undefined) continue;
    if (order !== 0) values.push(valueAt(position));
    else values[last] = combine(values[last], valueAt(position));
  }
  tree.load(distinct, valueAt && values);
  return true;
}
