import {
  hasValueEquality,
  IllegalArgumentError,
  type ElementIterator,
  type LazyIterable,
  type QueryOps,
} from '@rich-collections/api';
import type { Branded } from '../../support/brands.js';
import { checkFunction } from '../../support/checks.js';
import { INSPECT } from '../../text/inspection.js';
import { setRecordOf, type SetLike, type SetRecord } from './set-record.js';

interface Viewed<T> extends QueryOps<T> {
  asLazy(): LazyIterable<T>;
  intersect(other: Iterable<T>): unknown;
  hashingStrategy(): unknown;
  /** Only a primitive set has this. One of floats rounds each value that it is asked about. */
  readonly elementType?: string;
  /** Only a sorted set has this. */
  comparator?(): unknown;
}

/**
 * One of our sets, seen as a native Set that is only read. It has ECMAScript's set methods in every engine. They follow
 * the standard's steps, and so give native Sets.
 *
 * By the sizes, those steps ask either the view or the argument whether it has a value. A native Set would deny having a
 * pair that is only equal to one of its own, so the answer would depend on the sizes. To prevent that, the viewed set's
 * rule also decides what a native Set has.
 */
export class ReadonlySetView<T> implements ReadonlySet<T>, Branded<'rich-collections.set-view'> {
  constructor(
    /** @public Test runners print this name. */
    private readonly viewed: Viewed<T>,
  ) {}

  get 'rich-collections.set-view'(): true {
    return true;
  }

  get size(): number {
    return this.viewed.size();
  }

  has(value: T): boolean {
    return this.viewed.contains(value);
  }

  forEach(callback: (value: T, key: T, set: ReadonlySet<T>) => void, thisArg?: unknown): void {
    checkFunction(callback);
    this.viewed.forEach((each) => callback.call(thisArg, each, each, this));
  }

  keys(): ElementIterator<T> {
    return this.values();
  }

  values(): ElementIterator<T> {
    return this.viewed[Symbol.iterator]();
  }

  entries(): ElementIterator<[T, T]> {
    const entries = this.viewed.asLazy().collect((each): [T, T] => [each, each]);
    return entries[Symbol.iterator]();
  }

  [Symbol.iterator](): ElementIterator<T> {
    return this.values();
  }

  union(other: SetLike<T>): Set<T> {
    const keys = setRecordOf(other).keys();
    const result = new Set(this);
    for (const key of keys) if (!this.holds(key)) result.add(key);
    return result;
  }

  intersection(other: SetLike<T>): Set<T> {
    const record = setRecordOf(other);
    const result = new Set<T>();
    if (this.size <= record.size) {
      const isInOther = this.membershipIn(record);
      for (const each of this) if (isInOther(each)) result.add(each);
    } else {
      for (const key of record.keys()) if (this.holds(key)) result.add(key);
    }
    return result;
  }

  difference(other: SetLike<T>): Set<T> {
    const record = setRecordOf(other);
    if (this.size > record.size) return this.excluding(record.keys(), false);
    const result = new Set(this);
    const isInOther = this.membershipIn(record);
    for (const each of result) if (isInOther(each)) result.delete(each);
    return result;
  }

  symmetricDifference(other: SetLike<T>): Set<T> {
    return this.excluding(setRecordOf(other).keys(), true);
  }

  isSubsetOf(other: SetLike<T>): boolean {
    const record = setRecordOf(other);
    return this.size <= record.size && this.viewed.allSatisfy(this.membershipIn(record));
  }

  isSupersetOf(other: SetLike<T>): boolean {
    const record = setRecordOf(other);
    if (this.size < record.size) return false;
    for (const key of record.keys()) if (!this.holds(key)) return false;
    return true;
  }

  isDisjointFrom(other: SetLike<T>): boolean {
    const record = setRecordOf(other);
    if (this.size <= record.size) return this.viewed.noneSatisfy(this.membershipIn(record));
    for (const key of record.keys()) if (this.holds(key)) return false;
    return true;
  }

  /** @internal */
  [INSPECT](): unknown {
    return this.viewed;
  }

  /** Like `has`, for a value of any type: a sorted set does not hold what it cannot compare with its elements. */
  private holds(value: T): boolean {
    try {
      return this.viewed.contains(value);
    } catch (error) {
      if (this.viewed.comparator !== undefined && error instanceof IllegalArgumentError) return false;
      throw error;
    }
  }

  /** Whether, by the viewed set's rule, `element` may be the same as a value that a native Set tells apart from it. */
  private mayHaveEquals(element: T): boolean {
    const { viewed } = this;
    if ((viewed.comparator?.() ?? viewed.hashingStrategy()) !== undefined || viewed.elementType === 'float')
      return true;
    return viewed.comparator === undefined ? hasValueEquality(element) : typeof element === 'object';
  }

  /** The view's own elements that are the same as any of `held`, all of which it holds. */
  private ownElements(held: readonly T[]): Set<T> {
    // The intersection is a set of the viewed set's elements.
    return new Set(held.length === 0 ? [] : (this.viewed.intersect(held) as Iterable<T>));
  }

  /** Tells whether `other` has an element of the view. It reads all of `other` at most once, and only if it must. */
  private membershipIn(other: SetRecord<T>): (element: T) => boolean {
    let shared: Set<T> | undefined;
    return (element) => {
      if (other.has(element)) return true;
      if (!this.mayHaveEquals(element) || !other.isNative) return false;
      shared ??= this.ownElements([...other.keys()].filter((key) => this.holds(key)));
      return shared.has(element);
    };
  }

  /** The elements that are not among `keys`, followed, if `addsOthers`, by the keys that are not elements. */
  private excluding(keys: Iterable<T>, addsOthers: boolean): Set<T> {
    const result = new Set(this);
    const equalKeys: T[] = [];
    for (const key of keys) {
      if (this.holds(key)) {
        if (!result.delete(key)) equalKeys.push(key);
      } else if (addsOthers) {
        result.add(key);
      }
    }
    for (const each of this.ownElements(equalKeys)) result.delete(each);
    return result;
  }
}
