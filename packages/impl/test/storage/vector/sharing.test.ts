// Each edit of a vector makes only the nodes that it must, and leaves the others as they were.
import { appendAll, build } from '../../../src/storage/vector/builder.js';
import { VectorDraft } from '../../../src/storage/vector/draft.js';
import { branchOf, isLeaf, WIDTH } from '../../../src/storage/vector/node.js';
import { elementsOf } from '../../../src/storage/vector/reading.js';
import { denseWithFirst, denseWithoutFirst } from '../../../src/storage/vector/shifting.js';
import { concat, slice, splice } from '../../../src/storage/vector/splicing.js';
import { callsOf } from '../../costs/counting.js';
import { deepFreeze, range } from './trees.js';

const SIZE = 3 * WIDTH * WIDTH;
const nodesOf = (node) => (isLeaf(node) ? [node] : [node, ...node.children.flatMap(nodesOf)]);

/** The size of each leaf of `result` that none of the `originals` has. */
function newLeaves(result, ...originals) {
  const known = new Set(originals.flatMap(nodesOf));
  return nodesOf(result)
    .filter((node) => isLeaf(node) && !known.has(node))
    .map(({ length }) => length);
}

const root = deepFreeze(build(range(SIZE)));

describe('a splice', () => {
  it.each([
    [100, 0, 1, [16, 17]],
    [100, 1, 0, [31]],
    [100, 28, 28, [32]],
    [96, 16, 0, [16]],
    [96, 20, 10, [22]],
    [96, 0, 32, [32, 32]],
  ])('at %i, of %i elements by %i, stays within one leaf', (index, count, added, leaves) => {
    const result = splice(root, index, count, range(added, SIZE));
    expect(newLeaves(result, root)).toEqual(leaves);
    expect(elementsOf(result).join()).toBe(
      range(SIZE)
        .toSpliced(index, count, ...range(added, SIZE))
        .join(),
    );
  });

  it.each([
    [96, 20, 0],
    [120, 10, 0],
    [120, 10, 10],
    [100, 0, 40],
  ])('at %i, of %i elements by %i, leaves no leaf too short or too long', (index, count, added) => {
    const result = splice(root, index, count, range(added, SIZE));
    expect(newLeaves(result, root).filter((length) => length < WIDTH / 2 || length > WIDTH)).toEqual([]);
    expect(elementsOf(result).join()).toBe(
      range(SIZE)
        .toSpliced(index, count, ...range(added, SIZE))
        .join(),
    );
  });
});

it('a slice or a join at the edges of leaves copies none', () => {
  const leaf = build(range(WIDTH));
  expect(slice(leaf, 0, WIDTH)).toBe(leaf);
  expect(slice(root, WIDTH, 2 * WIDTH)).toBe(root.children[0].children[1]);
  expect(slice(root, WIDTH * WIDTH, 2 * WIDTH * WIDTH)).toBe(root.children[1]);
  expect(newLeaves(slice(root, WIDTH, 70 * WIDTH), root)).toEqual([]);
  expect(concat([], root)).toBe(root);
  const halfFullAtEnd = slice(root, 0, 40 * WIDTH + WIDTH / 2);
  expect(newLeaves(concat(halfFullAtEnd, root), halfFullAtEnd, root)).toEqual([]);
  expect(concat(root, root).children).toContain(root.children[2]);
});

it('a branch is split only when it is over full', () => {
  const almostFull = build(range(WIDTH * (WIDTH - 1)));
  expect(splice(almostFull, 5, 0, [0]).children).toHaveLength(WIDTH);
});

it('an append to a dense tree with room measures no children, and takes over a whole leaf', () => {
  const tree = build(range(2 * WIDTH + 5));
  const leaf = range(WIDTH);
  const appends = () => [appendAll(tree, range(WIDTH - 5)), appendAll(build(range(5)), range(WIDTH - 5))];
  expect(callsOf(Array.prototype, 'concat', appends)).toBe(0);
  expect(appendAll(build(range(2 * WIDTH)), leaf).children[2]).toBe(leaf);
  expect(build(leaf)).toBe(leaf);
});

it.each([5, WIDTH, 2 * WIDTH, 2 * WIDTH + 5])('a change at the front of %i elements gives the dense tree', (size) => {
  const tree = deepFreeze(build(range(size, 1)));
  expect(denseWithFirst(tree, 0)).toEqual(build(range(size + 1)));
  expect(denseWithoutFirst(tree)).toEqual(build(range(size - 1, 2)));
});

it('a branch with room for more elements than 32 bits count is not dense', () => {
  let tree = build(range(WIDTH * WIDTH));
  while (tree.size < 2 ** 30) tree = branchOf(Array(WIDTH).fill(tree));
  expect([tree.ends, branchOf([tree, tree]).ends]).toEqual([undefined, [2 ** 30, 2 ** 31]]);
});

describe('a draft', () => {
  it('copies a path once, and then changes it in place', () => {
    const draft = new VectorDraft(root);
    draft.set(5, -1);
    const afterOne = Reflect.get(draft, 'root');
    const nodes = nodesOf(afterOne);
    draft.set(6, -1);
    expect(nodesOf(Reflect.get(draft, 'root')).filter((node, i) => node !== nodes[i])).toEqual([]);
    draft.set(WIDTH, -1);
    expect(Reflect.get(draft, 'root')).toBe(afterOne);
  });

  it('gathers pushed elements before they join the tree', () => {
    const draft = new VectorDraft(root);
    expect(callsOf(VectorDraft.prototype, 'tree', () => range(2500).forEach((each) => draft.push(each)))).toBe(2);
  });
});
