import { newArray } from '../../support/arrays.js';

/**
 * Copies up to `capacity` further entries to the start of the two arrays, in order, and gives their number. It has the
 * type of a method, since that of a function would stop a table from being used as one of wider values.
 */
export type EntryFiller<K, V> = { fill(keys: K[], values: V[], capacity: number): number }['fill'];

/** Batches start small, so that a reader that stops early has not paid for many entries. */
const FIRST_BATCH_SIZE = 8;
const LARGEST_BATCH_SIZE = 256;

/** Up to this many entries, copying a native table whole is several times quicker than filling batches from it. */
const MOST_COPIED_WHOLE = 8192;

/** A table that can copy its keys and its values quickly. */
interface Copyable<K, V> {
  readonly size: number;
  keyArray(): K[];
  valueArray(): V[];
  /** Is told when a reader has got to the last batch. */
  noteTraversal(): void;
}

/**
 * A table's entries, a batch at a time, in two arrays that are in step. It does not notice a change to the table, so its
 * reader must stop at one. Bags and multimaps do, since they let nothing change during a traversal.
 */
export class EntryBatches<K, V> {
  /** The number of entries in the current batch. The arrays may be longer. */
  size: number;
  /** The length of the arrays that `fill` writes to; 0 while they are still the ones that were given. */
  private capacity: number = 0;
  private table: Copyable<K, V> | undefined = undefined;

  /** The first batch is the given arrays, which may be empty and are only read. `fill` gives the rest. */
  constructor(
    public keys: readonly K[],
    public values: readonly V[],
    private fill: EntryFiller<K, V> | undefined = undefined,
    private readonly largest: number = LARGEST_BATCH_SIZE,
  ) {
    this.size = keys.length;
  }

  /** The entries of `table`, which `fill` gives. A reader that gets past the first few may get the rest in one copy. */
  static ofCopyable<K, V>(table: Copyable<K, V>, fill: EntryFiller<K, V>): EntryBatches<K, V> {
    const batches = new EntryBatches([], [], fill);
    batches.table = table;
    return batches;
  }

  /** What `entries` gives, of which no more than `largest` are read at a time. */
  static of<K, V>(entries: Iterator<readonly [K, V], undefined>, largest?: number): EntryBatches<K, V> {
    const fill: EntryFiller<K, V> = (keys, values, capacity) => {
      let size = 0;
      for (; size < capacity; size++) {
        const entry = entries.next().value;
        if (entry === undefined) break;
        keys[size] = entry[0];
        values[size] = entry[1];
      }
      return size;
    };
    return new EntryBatches([], [], fill, largest);
  }

  /** Moves on to the next batch, and tells whether that has any entries. */
  advance(): boolean {
    const { fill } = this;
    this.size = 0;
    if (fill !== undefined) this.copyNext(fill);
    return this.size > 0;
  }

  private copyNext(fill: EntryFiller<K, V>): void {
    const { table } = this;
    if (table !== undefined && this.capacity > 0 && table.size <= MOST_COPIED_WHOLE) {
      this.keys = table.keyArray().slice(this.capacity);
      this.values = table.valueArray().slice(this.capacity);
      this.size = this.keys.length;
    } else {
      if (this.capacity < this.largest) {
        this.capacity = Math.min(4 * this.capacity || FIRST_BATCH_SIZE, this.largest);
        this.keys = newArray(this.capacity);
        this.values = newArray(this.capacity);
      }
      // By now the arrays are this object's own.
      this.size = fill(this.keys as K[], this.values as V[], this.capacity);
      if (this.size === this.capacity) return;
    }
    this.fill = undefined;
    table?.noteTraversal();
  }
}
