import { mapArray, newArray } from '../../support/arrays.js';
import type { Step } from '../../traversal/cursor.js';
import type { Part } from '../table/parts.js';

/** A native Map or, for a table whose every value is `true`, a native Set. */
export type Native<K, V> = Map<K, V> | Set<K>;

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
    const keyBatch = newArray<K>(keys === undefined ? 0 : count);
    const valueBatch = newArray<unknown>(this.part === 'keys' ? 0 : count);
    // The engine inlines a native `next` only at a call that has seen one sort of iterator, so each sort has its own.
    if (native instanceof Set) for (let i = 0; i < keyBatch.length; i++) keyBatch[i] = keys!.next().value;
    else for (let i = 0; i < keyBatch.length; i++) keyBatch[i] = keys!.next().value;
    if (values === undefined) valueBatch.fill(true);
    else for (let i = 0; i < count; i++) valueBatch[i] = values.next().value;
    return [keyBatch, valueBatch];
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
