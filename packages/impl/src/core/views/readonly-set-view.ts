import type { ElementIterator, LazyIterable, QueryOps } from '@rich-collections/api';
import type { Branded } from '../../support/brands.js';
import { checkFunction, illegal } from '../../support/checks.js';
import { INSPECT } from '../../support/inspection.js';

type Viewed<T> = QueryOps<T> & { asLazy(): LazyIterable<T> };

/** What the native set methods accept. */
interface SetLike<T> {
  readonly size: number;
  has(value: T): boolean;
  keys(): Iterator<T>;
}

function keysIn<T>(other: SetLike<T>): T[] {
  return [...{ [Symbol.iterator]: () => checkSetLike(other).keys() }];
}

function checkSetLike<T>(other: SetLike<T>): SetLike<T> {
  if (typeof other?.size === 'number' && typeof other.has === 'function' && typeof other.keys === 'function')
    return other;
  throw illegal('a native Set, or the asReadonlySet() of a set', other);
}

/**
 * One of our sets, seen as a native Set that is only read. It has the set methods that newer versions of TypeScript's
 * `ReadonlySet` declare, in every engine; as the native ones do, they give native Sets.
 */
export class ReadonlySetView<T> implements ReadonlySet<T>, Branded<'rich-collections.set-view'> {
  constructor(private readonly viewed: Viewed<T>) {}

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
    return new Set([...this, ...this.missing(other)]);
  }

  intersection(other: SetLike<T>): Set<T> {
    checkSetLike(other);
    return new Set([...this].filter((each) => other.has(each)));
  }

  difference(other: SetLike<T>): Set<T> {
    checkSetLike(other);
    return new Set([...this].filter((each) => !other.has(each)));
  }

  symmetricDifference(other: SetLike<T>): Set<T> {
    return new Set([...this.difference(other), ...this.missing(other)]);
  }

  isSubsetOf(other: SetLike<T>): boolean {
    return this.difference(other).size === 0;
  }

  isSupersetOf(other: SetLike<T>): boolean {
    return this.missing(other).length === 0;
  }

  isDisjointFrom(other: SetLike<T>): boolean {
    return this.intersection(other).size === 0;
  }

  /** @internal */
  [INSPECT](): unknown {
    return this.viewed;
  }

  private missing(other: SetLike<T>): T[] {
    return keysIn(other).filter((each) => !this.has(each));
  }
}
