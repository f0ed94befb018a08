import { strict as assert } from 'node:assert';
import { Branch, entriesIn, placeAt, type TrieNode } from '../../../src/storage/trie/node.js';
import { BITS_PER_LEVEL, MAX_CHAIN, SORTED_DEPTH } from '../../../src/storage/trie/shape.js';
import { TrieTable } from '../../../src/storage/trie/trie-table.js';
import { hashBy } from '../../../src/support/hashing.js';

/** The table of an immutable set, bag or map. */
export function tableOf(collection: object): TrieTable<unknown, unknown> {
  const table: unknown = Reflect.get(collection, 'table');
  assert.ok(table instanceof TrieTable);
  return table;
}

/** Every branch and entry. */
export function nodesOf<K, V>(node: TrieNode<K, V> | undefined): TrieNode<K, V>[] {
  if (node === undefined) return [];
  return node instanceof Branch ? [node, ...node.children.flatMap(nodesOf)] : entriesIn(node);
}

/** Checks all that the head of node.ts promises. */
export function checkInvariants<K, V>(table: TrieTable<K, V>): void {
  const check = (node: TrieNode<K, V>, path: number[]): void => {
    const entries = entriesIn(node);
    assert.equal(node.count, entries.length);
    assert.equal(node.first, Math.min(...entries.map((entry) => entry.stamp)));
    assert.equal(node.last, Math.max(...entries.map((entry) => entry.stamp)));
    assert.equal(node instanceof Branch, entries.length > MAX_CHAIN && path.length * BITS_PER_LEVEL < 32);
    if (node instanceof Branch) {
      const places = [];
      for (let place = 0; place < 32; place++) if ((node.bitmap >>> place) & 1) places.push(place);
      assert.equal(node.children.length, places.length);
      places.forEach((place, index) => check(node.children[index], [...path, place]));
      return;
    }
    for (const { code, key, stamp, next } of entries) {
      assert.equal(code, hashBy(table.strategy, key));
      assert.ok(path.every((place, level) => place === placeAt(code, level * BITS_PER_LEVEL)));
      if (next === undefined) continue;
      const isByCode = path.length * BITS_PER_LEVEL <= SORTED_DEPTH && code !== next.code;
      assert.ok(isByCode ? code < next.code : stamp > next.stamp);
    }
  };
  const { root, size } = table;
  if (root !== undefined) check(root, []);
  assert.equal(root?.count ?? 0, size);
  assert.equal(new Set(root && entriesIn(root).map((entry) => entry.stamp)).size, size);
}

/** How often `action` reads the getter `name` of `prototype`. Unlike a spy, it keeps no record of each call. */
export function countReads(prototype: object, name: string, action: () => void): number {
  const original = Object.getOwnPropertyDescriptor(prototype, name)!;
  let reads = 0;
  Object.defineProperty(prototype, name, {
    get() {
      reads++;
      return original.get!.call(this);
    },
  });
  try {
    action();
  } finally {
    Object.defineProperty(prototype, name, original);
  }
  return reads;
}
