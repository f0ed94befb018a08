import { TreeBag, TreeSortedMap, TreeSortedSet } from '@rich-collections/impl';
import { BTree } from '../../../src/storage/btree/btree.js';
import { childAt, itemsOf, type Node } from '../../../src/storage/btree/node.js';
import { sortedTable } from '../../../src/storage/btree/persistent-tree-table.js';
import { TreeTable } from '../../../src/storage/btree/tree-table.js';
import { Tally } from '../../../src/storage/tally/tally.js';

type Order<K> = ((a: K, b: K) => number) | undefined;

/** With four slots to a node, a hundred keys make a tree four levels deep. */
const tinyTable = <K, V>(order: Order<K>) => new TreeTable<K, V>(new BTree(order, 4));

export const tinyMap = <K = number>(order?: Order<K>) => new TreeSortedMap(tinyTable<K, number>(order));
export const tinySet = <K = number>(order?: Order<K>) => new TreeSortedSet(tinyTable(order));
export const tinyBag = (order?: Order<number>) => new TreeBag(new Tally(tinyTable<number, number>(order)));

export const upTo = (count: number) => Array.from({ length: count }, (_, index) => index);

export function treeOf(collection: object) {
  return sortedTable(Reflect.get(collection, 'counts') ?? Reflect.get(collection, 'table')).tree;
}

export function nodesOf(collection: object) {
  const nodes = [treeOf(collection).root];
  for (const node of nodes) if (node.sizes) nodes.push(...node.keys.map((_, slot) => childAt(node, slot)));
  return nodes;
}

function ensure(holds: boolean, rule: string) {
  if (!holds) throw new Error(`The tree breaks a rule: ${rule}`);
}

function checkNode(node: Node<unknown>, isLeftEdge: boolean, isRightEdge: boolean): { size: number; height: number } {
  const { keys, sizes, owner } = node;
  ensure(
    itemsOf(node).length === keys.length && (sizes ?? keys).length === keys.length,
    'one item and size for each key',
  );
  ensure(keys.length <= owner.capacity, 'no node is over capacity');
  ensure(isLeftEdge || isRightEdge || keys.length * 2 >= owner.capacity, 'inner nodes are half full');
  if (sizes === undefined) return { size: keys.length, height: 0 };
  const below = keys.map((key, slot) => {
    const child = childAt(node, slot);
    const { size, height } = checkNode(child, isLeftEdge && slot === 0, isRightEdge && slot === keys.length - 1);
    ensure(size > 0 && size === sizes[slot], 'a branch knows the sizes of its children, which are not empty');
    ensure(Object.is(key, child.keys.at(-1)), 'a branch has the last key of each child');
    return height;
  });
  ensure(new Set(below).size === 1, 'all leaves are at one depth');
  return { size: sizes.reduce((sum, size) => sum + size), height: below[0] + 1 };
}

/** Throws unless the collection's tree keeps the invariants of `node.ts`. */
export function checkTree(collection: object) {
  const { root, size } = treeOf(collection);
  ensure(root.sizes?.length !== 1, 'a root branch has two children');
  ensure(checkNode(root, true, true).size === size, 'the tree knows its size');
}
