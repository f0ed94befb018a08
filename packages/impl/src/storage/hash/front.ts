import { ABSENT, NativeIterator, stepOf, type Absent } from '../../support/iterators.js';

/** A gap of up to this many deleted entries is stepped over in no time. */
const SHORT_GAP = 64;

/**
 * Finds the first key of a native Set or Map that has had deletions. A new native iterator steps over every deleted entry
 * before the first live one, which would make emptying a table from the front quadratic. So this keeps one iterator
 * between calls, which rests just past the first key.
 */
export class Front<K> {
  private deletions: number = 0;
  private deletionsSinceUse: number = 0;
  /** The table that `keys` is over. A table that runs out of room is replaced by a copy. */
  private source: object | undefined = undefined;
  private keys: Iterator<K, undefined> | undefined = undefined;
  private first: K | Absent = ABSENT;

  noteDeletion(key: K, remaining: number): void {
    this.deletions++;
    if (this.keys === undefined) return;
    // An idle iterator keeps every outgrown backing store of its table alive.
    if (++this.deletionsSinceUse > remaining) this.keys = this.source = undefined;
    if (this.keys === undefined || this.first === key || Object.is(this.first, key)) this.first = ABSENT;
  }

  /** The first key of `native`, which is not empty; {@link ABSENT} if a new iterator finds it quickly anyway. */
  firstKeyOf(native: Set<K> | Map<K, unknown>): K | Absent {
    if (this.deletions <= SHORT_GAP) return ABSENT;
    this.deletionsSinceUse = 0;
    if (this.keys === undefined || this.source !== native) {
      this.source = native;
      this.keys = native.keys();
      this.first = ABSENT;
    }
    if (this.first === ABSENT) this.first = this.keys.next().value as K; // The table is not empty.
    return this.first;
  }
}

/** Gives the result of `first`, and only if it is asked for more does it use `rest`, whose own first result it skips. */
export class FrontIterator<T> extends NativeIterator<T> {
  private position: number = 0;

  constructor(
    private readonly rest: Iterator<T, undefined>,
    private readonly first: () => T,
  ) {
    super();
  }

  override next(): IteratorResult<T, undefined> {
    if (this.position < 2) {
      if (this.position++ === 0) return stepOf(this.first(), false);
      this.rest.next();
    }
    return this.rest.next();
  }
}
