import { mapArray, newArray } from '../../support/arrays.js';
import type { Step } from '../../traversal/cursor.js';
import type { Part } from '../table/parts.js';

/** A native Map or, for a table whose every value is `true`, a native Set. */
export type Native<K, V> = Map<K, V> | Set<K>;

// These three are alike on purpose. The engine inlines a native `next` only in a function that has seen one sort of
// iterator, and it is then three times as fast.
function nextMembers<T>(iterator: Iterator<T>, count: number): T[] {
  const batch = newArray<T>(count);
  for (let i = 0; i < count; i++) batch[i] = iterator.next().value;
  return batch;
}

function nextKeys<T>(iterator: Iterator<T>, count: number): T[] {
  const batch = newArray<T>(count);
  for (let i = 0; i < count; i++) batch[i] = iterator.next().value;
  return batch;
}

function nextValues<T>(iterator: Iterator<T>, count: number): T[] {
  const batch = newArray<T>(count);
  for (let i = 0; i < count; i++) batch[i] = iterator.next().value;
  return batch;
}

/** Copies batches from a native table, for one traversal. */
export class NativeReader<K, V> {
  private keys: Iterator<K> | undefined = undefined;
  private values: Iterator<V> | undefined = undefined;
  /** The position of the entry that the iterators give next. */
  private position: number = -1;
  /** A native table cannot be read backward, so that takes a copy of all the keys. */
  private allKeys: K[] | undefined = undefined;

  constructor(
    private readonly part: Part,
    private readonly step: Step,
  ) {}

  /** The keys and values from the position `from` up to `to`. An array that the part does not need may be empty. */
  read(native: Native<K, V>, from: number, to: number): [K[], unknown[]] {
    if (this.step < 0) {
      const keys = (this.allKeys ??= [...native.keys()]).slice(from, to);
      return [keys, mapArray(keys, (key) => native instanceof Set || native.get(key))];
    }
    if (this.position !== from) this.restart(native, from);
    this.position = to;
    const { keys, values } = this;
    const count = to - from;
    return [
      keys === undefined ? [] : native instanceof Set ? nextMembers(keys, count) : nextKeys(keys, count),
      values !== undefined ? nextValues(values, count) : this.part === 'keys' ? [] : newArray(count).fill(true),
    ];
  }

  /** O(`position`). After the first batch, it is needed only to see a value that a callback has replaced. */
  private restart(native: Native<K, V>, position: number): void {
    this.keys = this.part === 'values' ? undefined : native.keys();
    this.values = this.part === 'keys' || native instanceof Set ? undefined : native.values();
    for (let i = 0; i < position; i++) {
      this.keys?.next();
      this.values?.next();
    }
  }
}
