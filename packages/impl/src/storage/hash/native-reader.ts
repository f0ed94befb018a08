import { newArray } from '../../support/arrays.js';

/** A native Map or, for a table whose every value is `true`, a native Set. */
export type Native<K, V> = Map<K, V> | Set<K>;

/**
 * Copies batches of keys or values from a native table. The engine inlines a native `next` only at a call that has seen
 * one sort of iterator, and it is then three times as fast. So each of the three sorts has a call of its own.
 */
export class NativeReader {
  private iterator: Iterator<unknown> | undefined = undefined;
  /** The position of the item that `iterator` gives next. */
  private position: number = -1;

  constructor(private readonly column: 'members' | 'keys' | 'values') {}

  /** The items from the position `from` up to `to`. Going back means starting again, in O(n). */
  read(native: Native<unknown, unknown>, from: number, to: number): unknown[] {
    const { column } = this;
    if (this.position !== from) {
      this.iterator = column === 'values' ? native.values() : native.keys();
      for (let i = 0; i < from; i++) this.iterator.next();
    }
    this.position = to;
    const iterator = this.iterator!;
    const batch = newArray(to - from);
    if (column === 'members') for (let i = 0; i < batch.length; i++) batch[i] = iterator.next().value;
    else if (column === 'keys') for (let i = 0; i < batch.length; i++) batch[i] = iterator.next().value;
    else for (let i = 0; i < batch.length; i++) batch[i] = iterator.next().value;
    return batch;
  }
}
