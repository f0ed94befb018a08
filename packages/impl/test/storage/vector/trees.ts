import { strict as assert } from 'node:assert';
import type { ImmutableList } from '@rich-collections/api';
import { HALF, isDense, isLeaf, sizeOf, WIDTH, type Node } from '../../../src/storage/vector/node.js';
import { BITS, CANONICAL_SIZE } from '../../../src/storage/vector/shape.js';

export function range(size: number, first = 0) {
  const numbers: number[] = [];
  for (let i = 0; i < size; i++) numbers.push(first + i);
  return numbers;
}

export function rootOf<T>(list: ImmutableList<T>): Node<T> {
  return Reflect.get(list, 'root');
}

/** Every object that can be reached from `start` through enumerable fields. */
export function reachableFrom(start: object) {
  const found = new Set([start]);
  for (const each of found) {
    for (const value of Object.values(each)) if (typeof value === 'object' && value !== null) found.add(value);
  }
  return found;
}

export function deepFreeze<T extends object>(value: T) {
  for (const each of reachableFrom(value)) Object.freeze(each);
  return value;
}

/** The usual deep freeze, which overflows the call stack on a long chain of objects. */
export function freezeRecursively<T>(value: T): T {
  if (typeof value !== 'object' || value === null || Object.isFrozen(value)) return value;
  for (const name of Reflect.ownKeys(Object.freeze(value))) freezeRecursively(Reflect.get(value, name));
  return value;
}

/** Checks all that is stated at the head of node.ts and of the list. A shared node is checked once. */
export function checkInvariants<T>(list: ImmutableList<T>) {
  const rest: ImmutableList<T> | undefined = Reflect.get(list, 'rest');
  if (rest !== undefined) {
    let length = 0;
    for (let link = Reflect.get(list, 'prefix'); link !== undefined; link = link.next) length++;
    assert(length > 0 && length < 2 * WIDTH && length + rest.size() === list.size(), 'the prefix is short');
    assert(list.size() > CANONICAL_SIZE && rest.notEmpty() && !('rest' in rest), 'only a large list has a prefix');
    return checkInvariants(rest);
  }
  const root = rootOf(list);
  const tailSize = list.size() - sizeOf(root);
  assert(tailSize >= 0 && tailSize < WIDTH, 'the tail is short');
  assert(list.size() > CANONICAL_SIZE || (tailSize === 0 && isDense(root)), 'a small list is canonical');
  const checked = new Set<Node<T>>();
  const check = (node: Node<T>, shift: number, fewest: number, onEdge: boolean) => {
    if (checked.has(node)) return;
    if (!onEdge) checked.add(node);
    const { length } = isLeaf(node) ? node : node.children;
    assert(length >= fewest && length <= WIDTH, `a node has ${length} entries`);
    assert.equal(isLeaf(node) ? 0 : node.shift, shift);
    if (isLeaf(node)) return;
    let size = 0;
    node.children.forEach((child, slot) => {
      const isEdge = onEdge && slot === length - 1;
      check(child, shift - BITS, isEdge ? 1 : HALF, isEdge);
      if (node.ends === undefined) assert(isDense(child) && size === slot * 2 ** shift, 'a dense branch is full');
      size += sizeOf(child);
      if (node.ends !== undefined) assert.equal(node.ends[slot], size);
    });
    assert.equal(node.size, size);
  };
  check(root, isLeaf(root) ? 0 : root.shift, isLeaf(root) ? 0 : 2, true);
}

/** Checks the tree, and each way of reading it. It avoids `expect`, which is slow in a loop. */
export function checkList<T>(list: ImmutableList<T>, expected: readonly T[]) {
  checkInvariants(list);
  const { length } = expected;
  const checkRead = (way: string, read: T[]) => {
    const wrong = expected.findIndex((each, index) => each !== read[index]);
    assert(read.length === length && wrong < 0, `${way} gives ${read.length} of ${length}, and differs at ${wrong}`);
  };
  const visited: T[] = [];
  list.forEach((each) => visited.push(each));
  assert.equal(list.size(), length);
  checkRead('forEach', visited);
  checkRead('toArray', list.toArray());
  checkRead('iteration', [...list]);
  checkRead('reverse iteration', [...list.asReversed()].reverse());
  checkRead(
    'get',
    expected.map((_, index) => list.get(index)),
  );
}
