/* Changes the front of a small, dense tree and keeps it dense. Every element moves by one place, so each leaf is copied. */
import { mapArray } from '../../support/arrays.js';
import { rootOver } from './builder.js';
import { isLeaf, spliced, WIDTH, type Node } from './node.js';

/** The dense tree of `element`, and then the elements of `root`. */
export function denseWithFirst<T>(root: Node<T>, element: T): Node<T> {
  if (isLeaf(root) && root.length < WIDTH) return spliced(root, 0, 0, [element]);
  const carried = [element];
  const leaves = mapArray(leavesOf(root), (leaf) => {
    const copy = leaf.slice();
    const first = carried.pop() as T; // Only the last leaf can be short, and so pass nothing on.
    if (copy.length === WIDTH) carried.push(copy.pop() as T);
    copy.unshift(first);
    return copy;
  });
  if (carried.length > 0) leaves.push(carried);
  return rootOver(leaves);
}

/** The dense tree of all the elements of `root` but the first. */
export function denseWithoutFirst<T>(root: Node<T>): Node<T> {
  if (isLeaf(root)) return root.slice(1);
  const leaves = leavesOf(root).slice();
  for (let i = 0; i < leaves.length; i++) {
    const copy = (leaves[i] = leaves[i].slice());
    copy.shift();
    if (i + 1 < leaves.length) copy.push(leaves[i + 1][0]);
    else if (copy.length === 0) leaves.pop();
  }
  return rootOver(leaves);
}

/** The result is only to be read. */
function leavesOf<T>(node: Node<T>): T[][] {
  if (isLeaf(node)) return [node];
  // The children are of one height, so each is a leaf just if the first is.
  return isLeaf(node.children[0]) ? (node.children as T[][]) : node.children.flatMap(leavesOf);
}
