/*
 * The changes to one entry of a trie, on behalf of `owner`. The key has been looked up beforehand, so none of these
 * runs a user's `hashCode` or `equals`, and none can fail half way.
 */
import { nodeOf } from './building.js';
import { Branch, entriesIn, Entry, fitsChain, placeAt, type Chain, type TrieNode } from './node.js';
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

/** `node` with `entry`, which it takes over. The entry's key is new, and its stamp is greater than any in the trie. */
export function insert<K, V>(
  node: TrieNode<K, V> | undefined,
  shift: number,
  entry: Entry<K, V>,
  owner: number,
): TrieNode<K, V> {
  if (node === undefined) return entry;
  if (node instanceof Branch) {
    const place = placeAt(entry.code, shift);
    const child = insert(node.childAt(place), shift + BITS_PER_LEVEL, entry, owner);
    return node.withChild(place, child, 1, owner).noteAdded(entry.stamp);
  }
  if (!fitsChain(node.count + 1, shift)) return nodeOf(entriesIn(node, [entry]), shift, owner);
  let later: Chain<K, V> = node;
  if (shift <= SORTED_DEPTH) while (later !== undefined && later.code < entry.code) later = later.next;
  entry.next = later;
  return spliced(node, later, entry);
}

/** `node` with `value` in place of that of `found`, which is one of its entries. */
export function replace<K, V>(
  node: TrieNode<K, V> | undefined,
  shift: number,
  found: Entry<K, V>,
  value: V,
  owner: number,
): TrieNode<K, V> {
  if (!(node instanceof Branch)) {
    return spliced(node, found, new Entry(found.code, found.key, value, found.stamp, found.next));
  }
  const place = placeAt(found.code, shift);
  const child = node.childAt(place);
  const changed = replace(child, shift + BITS_PER_LEVEL, found, value, owner);
  // A child that was changed in place belongs to the owner, and so do the branches above it.
  return changed === child ? node : node.withChild(place, changed, 0, owner);
}

/** `node` without `found`, which is one of its entries. */
export function remove<K, V>(
  node: TrieNode<K, V> | undefined,
  shift: number,
  found: Entry<K, V>,
  owner: number,
): TrieNode<K, V> | undefined {
  if (!(node instanceof Branch)) return spliced(node, found, found.next);
  const place = placeAt(found.code, shift);
  const child = remove(node.childAt(place), shift + BITS_PER_LEVEL, found, owner);
  const shrunk = node.withChild(place, child, -1, owner).noteRemoved(found.stamp);
  return fitsChain(shrunk.count, shift) ? nodeOf(entriesIn(shrunk), shift, owner) : shrunk;
}
