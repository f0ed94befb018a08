import type { HashingStrategy } from '@rich-collections/api';
import { hashBy } from '../../support/hashing.js';
import { lookUp } from './lookup.js';
import { Branch, entriesIn, Entry, fitsChain, nodeOf, placeAt, type Chain, type TrieNode } from './node.js';
import { BITS_PER_LEVEL, SORTED_DEPTH } from './shape.js';

/** Copies of the entries of `chain` that stand before `end`, followed by `rest`. */
function spliced<K, V, Rest extends Chain<K, V>>(chain: Chain<K, V>, end: Chain<K, V>, rest: Rest): Entry<K, V> | Rest {
  if (chain === end || chain === undefined) return rest;
  const head = chain.withNext(rest);
  for (let last = head, entry = chain.next; entry !== end && entry !== undefined; entry = entry.next) {
    last = last.next = entry.withNext(rest);
  }
  return head;
}

/**
 * One change to one key of a trie, on behalf of `owner`. Keys are compared on the way down, and branches changed on the
 * way up, so a `hashCode` or `equals` that throws changes nothing.
 */
export class Edit<K, V> {
  /** The entry that the key had. */
  previous: Entry<K, V> | undefined = undefined;
  private readonly key: K;
  private readonly code: number;

  constructor(
    key: K,
    private readonly strategy: HashingStrategy<K> | undefined,
    private readonly owner: number,
  ) {
    // As in a native Map, -0 is stored as 0. The cast follows from the comparison.
    this.key = key === 0 ? (0 as K) : key;
    this.code = hashBy(strategy, this.key);
  }

  /** `node` with `value` for the key. A new key gets `stamp`, which is greater than any in the trie. */
  put(node: TrieNode<K, V> | undefined, shift: number, value: V, stamp: number): TrieNode<K, V> {
    const { key, code, owner } = this;
    if (node instanceof Branch) {
      const place = placeAt(code, shift);
      const child = node.childAt(place);
      const changed = this.put(child, shift + BITS_PER_LEVEL, value, stamp);
      if (this.previous === undefined) return node.withChild(place, changed, 1, owner);
      return changed === child ? node : node.withChild(place, changed, 0, owner);
    }
    const found = (this.previous = lookUp(node, code, key, this.strategy));
    if (found === undefined) {
      let later = node;
      if (shift <= SORTED_DEPTH) while (later !== undefined && later.code < code) later = later.next;
      const grown = spliced(node, later, new Entry(code, key, value, stamp, later));
      return fitsChain(grown.count, shift) ? grown : nodeOf(entriesIn(grown), shift, owner);
    }
    if (node !== undefined && Object.is(found.value, value)) return node;
    return spliced(node, found, new Entry(code, found.key, value, found.stamp, found.next));
  }

  /** `node` without the key. */
  remove(node: TrieNode<K, V> | undefined, shift: number): TrieNode<K, V> | undefined {
    if (!(node instanceof Branch)) {
      const found = (this.previous = lookUp(node, this.code, this.key, this.strategy));
      return found === undefined ? node : spliced(node, found, found.next);
    }
    const place = placeAt(this.code, shift);
    const child = this.remove(node.childAt(place), shift + BITS_PER_LEVEL);
    if (this.previous === undefined) return node;
    const shrunk = node.withChild(place, child, -1, this.owner).forget(this.previous.stamp);
    return fitsChain(shrunk.count, shift) ? nodeOf(entriesIn(shrunk), shift, this.owner) : shrunk;
  }
}
