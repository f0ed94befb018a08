import { HashTable } from '../../storage/hash/hash-table.js';

/** A function that gives the index of the one item with a key, or -1 if none or several have it. It hashes on first use. */
export function positionsOf<T>(items: readonly T[], keyOf: (item: T) => unknown): (key: unknown) => number {
  const positions = new HashTable<unknown, number>();
  return (sought) => {
    if (positions.size === 0) {
      items.forEach((item, i) => {
        const key = keyOf(item);
        positions.set(key, positions.has(key) ? -1 : i);
      });
    }
    return positions.get(sought) ?? -1;
  };
}
