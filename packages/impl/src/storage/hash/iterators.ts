import { changedDuringTraversal } from '../../support/checks.js';
import { NativeIterator, stepOf } from '../../support/iterators.js';
import type { Revision } from '../../support/segments.js';
import type { EntryFiller } from '../table/entry-batches.js';

/** Steps through a listed table, and gives its keys, its values or its entries. It throws once a key has come or gone. */
export class ListedIterator<K, V, R> extends NativeIterator<R> {
  private readonly structure: number;
  private position: number = 0;
  private hasEnded: boolean = false;

  constructor(
    private readonly table: { listedValue(position: number, key: K): V },
    private readonly keys: readonly K[],
    private readonly part: 'key' | 'value' | 'entry',
    private readonly revision: Revision,
  ) {
    super();
    this.structure = revision.structure;
  }

  override next(): IteratorResult<R, undefined> {
    if (!this.hasEnded) this.revision.checkStructure(this.structure);
    const { position, keys, part } = this;
    const done = this.hasEnded || position === keys.length;
    let result: unknown;
    if (done) this.hasEnded = true;
    else {
      const key = keys[this.position++];
      if (part === 'key') result = key;
      else if (part === 'value') result = this.table.listedValue(position, key);
      else result = [key, this.table.listedValue(position, key)];
    }
    return stepOf(result as R, done); // Whoever chose the part chose `R` to match.
  }
}

/**
 * A native iterator that throws once a key has come or gone. The engine inlines a native `next` only at a call that has
 * seen one sort of iterator, and it is then several times faster. So each sort has a subclass with its own copy of the
 * same `next`. Keep them apart, and at four: a constructor that serves more classes than that is slow.
 */
abstract class WrappingIterator<T> extends NativeIterator<T> {
  private readonly structure: number;
  private hasEnded: boolean = false;

  constructor(
    protected readonly inner: Iterator<T, undefined>,
    private readonly revision: Revision,
  ) {
    super();
    this.structure = revision.structure;
  }

  protected check(): void {
    if (this.revision.structure !== this.structure && !this.hasEnded) throw changedDuringTraversal();
  }

  protected end(): void {
    this.hasEnded = true;
  }
}

export class SetIterator<T> extends WrappingIterator<T> {
  override next(): IteratorResult<T, undefined> {
    this.check();
    const { value, done = false } = this.inner.next();
    if (done) this.end();
    return stepOf(value, done);
  }
}

export class MapKeyIterator<T> extends WrappingIterator<T> {
  override next(): IteratorResult<T, undefined> {
    this.check();
    const { value, done = false } = this.inner.next();
    if (done) this.end();
    return stepOf(value, done);
  }
}

export class MapValueIterator<T> extends WrappingIterator<T> {
  override next(): IteratorResult<T, undefined> {
    this.check();
    const { value, done = false } = this.inner.next();
    if (done) this.end();
    return stepOf(value, done);
  }
}

export class MapEntryIterator<T> extends WrappingIterator<T> {
  override next(): IteratorResult<T, undefined> {
    this.check();
    const { value, done = false } = this.inner.next();
    if (done) this.end();
    return stepOf(value, done);
  }
}

export function mapEntryFiller<K, V>(native: Map<K, V>, skipped: number): EntryFiller<K, V> {
  const iterator = native.entries();
  return (keys, values, capacity) => {
    for (; skipped > 0; skipped--) iterator.next();
    let size = 0;
    for (; size < capacity; size++) {
      const { value, done } = iterator.next();
      if (done === true) break;
      keys[size] = value[0];
      values[size] = value[1];
    }
    return size;
  };
}
