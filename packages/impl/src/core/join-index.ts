import type { Pair } from '@rich-collections/api';
import { HashTable } from '../storage/hash/hash-table.js';
import { Shortcuts } from '../storage/hash/shortcuts.js';
import { append, checkFits } from '../support/limits.js';
import { pair } from '../values/tuple.js';

/** The right side of a hash join: its elements, filed by key in their order. */
export class JoinIndex<R> {
  private readonly rightsByKey: HashTable<unknown, R[]> = new HashTable();
  private readonly shortcuts: Shortcuts<unknown, R[]> = new Shortcuts(this.rightsByKey);

  /** An element without a match is paired with each of `unmatched`: `[]` in an inner join, `[undefined]` in a left one. */
  constructor(private readonly unmatched: readonly R[]) {}

  add(key: unknown, right: R): void {
    const rights = this.shortcuts.get(key);
    if (rights === undefined) this.rightsByKey.set(key, [right]);
    else append(rights, right);
  }

  /** Appends the pairs for each occurrence of `left` to `pairs`, and gives that back. */
  pairsOf<L>(left: L, key: unknown, pairs: Pair<L, R>[] = [], occurrences: number = 1): Pair<L, R>[] {
    const rights = this.shortcuts.get(key) ?? this.unmatched;
    const count = rights.length * occurrences;
    checkFits(pairs.length + count);
    for (let i = 0; i < count; i++) pairs.push(pair(left, rights[i % rights.length]));
    return pairs;
  }
}
