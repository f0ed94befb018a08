import { Branch, type Chain, type Entry, type TrieNode } from './node.js';

/**
 * A best-first search that gives a trie's entries from the oldest or, with a `step` of -1, from the newest. It opens a
 * branch only when the next entry lies within it, so each entry costs O(log n) whatever the trie's history.
 */
export class StampSearch<K, V> {
  /** A binary heap of unopened branches and single entries, with the least rank on top. */
  private readonly nodes: TrieNode<K, V>[] = [];
  private readonly ranks: number[] = [];

  constructor(
    root: TrieNode<K, V>,
    private readonly step: 1 | -1,
  ) {
    this.offer(root);
  }

  /** The next entry. There must be one. */
  next(): Entry<K, V> {
    let node = this.pop();
    for (; node instanceof Branch; node = this.pop()) {
      for (let i = 0; i < node.children.length; i++) this.offer(node.children[i]);
    }
    return node;
  }

  private offer(node: TrieNode<K, V>): void {
    const isForward = this.step > 0;
    if (node instanceof Branch) return this.push(node, isForward ? node.first : 0 - node.last);
    for (let entry: Chain<K, V> = node; entry !== undefined; entry = entry.next) {
      this.push(entry, isForward ? entry.stamp : 0 - entry.stamp);
    }
  }

  private push(node: TrieNode<K, V>, rank: number): void {
    const { nodes, ranks } = this;
    let index = nodes.length;
    for (let parent = (index - 1) >> 1; index > 0 && ranks[parent] > rank; parent = (index - 1) >> 1) {
      nodes[index] = nodes[parent];
      ranks[index] = ranks[parent];
      index = parent;
    }
    nodes[index] = node;
    ranks[index] = rank;
  }

  private pop(): TrieNode<K, V> {
    const { nodes, ranks } = this;
    const top = nodes[0];
    const size = nodes.length - 1;
    let index = 0;
    for (let child = 1; child < size; child = 2 * index + 1) {
      if (child + 1 < size && ranks[child + 1] < ranks[child]) child++;
      if (ranks[size] <= ranks[child]) break;
      nodes[index] = nodes[child];
      ranks[index] = ranks[child];
      index = child;
    }
    nodes[index] = nodes[size];
    ranks[index] = ranks[size];
    nodes.pop();
    ranks.pop();
    return top;
  }
}
