import { strict as assert } from 'node:assert';
import { bitAt, HASH_BITS, type TrieNode } from '../../src/storage/trie/node.js';
import { BITS_PER_LEVEL } from '../../src/storage/trie/shape.js';
import { TrieTable } from '../../src/storage/trie/trie-table.js';
import { hashBy } from '../../src/support/hashing.js';

/** The table of an immutable set, bag or map. */
export function tableOf(collection: object): TrieTable<unknown, unknown> {
  const table: unknown = Reflect.get(collection, 'table');
  assert.ok(table instanceof TrieTable);
  return table;
}

export function childrenOf<K, V>(node: TrieNode<K, V>): TrieNode<K, V>[] {
  return node.slots.slice(2 * node.stamps.length).reverse() as TrieNode<K, V>[];
}

export function nodesOf<K, V>(node: TrieNode<K, V>): TrieNode<K, V>[] {
  return [node, ...childrenOf(node).flatMap(nodesOf)];
}

function bitsOf(bitmap: number): number[] {
  const bits = [];
  for (let rest = bitmap; rest !== 0; rest &= rest - 1) bits.push(rest & -rest);
  return bits;
}

/** Checks all that the head of node.ts promises. */
export function checkInvariants<K, V>(table: TrieTable<K, V>): void {
  const stampsBelow = (node: TrieNode<K, V>, path: number[]): number[] => {
    const isCollision = path.length * BITS_PER_LEVEL >= HASH_BITS;
    const [entryBits, childBits] = [bitsOf(node.entryMap), bitsOf(node.childMap)];
    assert.equal(node.entryMap & node.childMap, 0);
    assert.equal(isCollision ? node.entryMap | node.childMap : node.stamps.length - entryBits.length, 0);
    assert.equal(node.slots.length, 2 * node.stamps.length + childBits.length);
    node.stamps.forEach((_, entry) => {
      const code = hashBy(table.strategy, node.keyAt(entry));
      const bits = isCollision ? path : [...path, entryBits[entry]];
      assert.ok(
        bits.every((bit, level) => bit === bitAt(code, level * BITS_PER_LEVEL)),
        'a key is off its path',
      );
    });
    const stamps = node.stamps.concat(
      ...childrenOf(node).map((child, i) => stampsBelow(child, [...path, childBits[i]])),
    );
    assert.ok(path.length === 0 || stamps.length >= 2, 'a node should have been taken into its parent');
    assert.equal(node.first, stamps.length === 0 ? 0 : Math.min(...stamps));
    return stamps;
  };
  const stamps = stampsBelow(table.root, []);
  assert.equal(stamps.length, table.size);
  assert.equal(new Set(stamps).size, table.size);
}
