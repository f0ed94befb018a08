import type { Pair } from '@rich-collections/api';
import { Buckets } from '../storage/hash/buckets.js';
import { HashTable } from '../storage/hash/hash-table.js';
import { append, checkFits } from '../support/limits.js';
import { pair } from '../values/tuple.js';

/** The right side of a hash join: its elements, filed by key in their order. */
export class JoinIndex<R> {
  private readonly rightsByKey: Buckets<unknown, R[]> = new Buckets(new HashTable());

  /** An element without a match is paired with each of `unmatched`: `[]` in an inner join, `[undefined]` in a left one. */
  constructor(private readonly unmatched: readonly R[]) {}

  add(key: unknown, right: R): void {
    const rights = this.rightsByKey.get(key);
    if (rights === undefined) this.rightsByKey.add(key, [right]);
    else append(rights, right);
  }

  /** Appends the pairs for each occurrence of `left` to `pairs`, and gives that back. */
  pairsOf<L>(left: L, key: unknown, pairs: Pair<L, R>[] = [], occurrences: number = 1): Pair<L, R>[] {
    const rights = this.rightsByKey.get(key) ?? this.unmatched;
    const count = rights.length * occurrences;
    checkFits(pairs.length + count);
    for (let i = 0; i < count; i++) pairs.push(pair(left, rights[i % rights.length]));
    return pairs;
  }
}
