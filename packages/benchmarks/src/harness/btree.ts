import extended from 'sorted-btree/extended/index.js';

/**
 * sorted-btree's tree, with its union, intersection and difference. The package is CommonJS, so its default export is
 * a property of the module.
 */
export const BTree = (extended as unknown as { default: typeof extended }).default;
export type BTree<K, V> = extended<K, V>;
