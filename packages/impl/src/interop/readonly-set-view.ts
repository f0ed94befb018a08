import type { ElementIterator, QueryOps, LazyIterable } from '@rich-collections/api';
import { checkFunction } from '../support/checks.js';

type Viewed<T> = QueryOps<T> & { asLazy(): LazyIterable<T> };

/** One of our sets, seen as a native Set that is only read. */
export class ReadonlySetView<T> implements ReadonlySet<T> {
  constructor(private readonly set: Viewed<T>) {}

  get size(): number {
    return this.set.size();
  }

  has(value: T): boolean {
    return this.set.contains(value);
  }

  forEach(callback: (value: T, key: T, set: ReadonlySet<T>) => void, thisArg?: unknown): void {
    checkFunction(callback);
    this.set.forEach((each) => callback.call(thisArg, each, each, this));
  }

  keys(): ElementIterator<T> {
    return this.values();
  }

  values(): ElementIterator<T> {
    return this.set[Symbol.iterator]();
  }

  entries(): ElementIterator<[T, T]> {
    return this.set
      .asLazy()
      .collect((each): [T, T] => [each, each])
      [Symbol.iterator]();
  }

  [Symbol.iterator](): ElementIterator<T> {
    return this.values();
  }
}
