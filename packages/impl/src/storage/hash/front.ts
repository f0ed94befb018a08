import { ABSENT, type Absent } from '../../support/absent.js';

/** How many keys at the front are found quickly. */
const MOST_KNOWN = 16;

/**
 * Finds the first few keys of a native Set or Map that has had many deletions. A new native iterator steps over every
 * deleted entry before the first live one, which would make emptying a table from the front quadratic. So this keeps one
 * iterator between calls, and the keys that it has passed.
 */
export class Front<K> {
  private readonly iterator: Iterator<K, undefined>;
  private readonly known: K[] = [];
  /** An idle iterator keeps every outgrown backing store of its table alive, so the table drops a front that is not used. */
  deletionsSinceUse: number = 0;

  constructor(native: Set<K> | Map<K, unknown>) {
    this.iterator = native.keys();
  }

  noteDeletion(key: K): void {
    const { known } = this;
    const index = key === key ? known.indexOf(key) : known.findIndex(Number.isNaN);
    if (index === 0) known.shift();
    else if (index > 0) known.splice(index, 1);
    this.deletionsSinceUse++;
  }

  /** The key at `position`, which the table has, if it is near enough to the front. */
  keyAt(position: number): K | Absent {
    if (position >= MOST_KNOWN) return ABSENT;
    this.deletionsSinceUse = 0;
    while (this.known.length <= position) this.known.push(this.iterator.next().value!);
    return this.known[position];
  }
}
