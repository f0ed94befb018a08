import {
  combineHashes,
  equals,
  hash,
  type Form,
  type Function1,
  type Function2,
  type HashingStrategy,
  type Kind,
  type PredicateLike,
  type Same,
} from '@rich-collections/api';
import { HashKeyTable } from '../storage/hash/hash-table.js';
import { ArrayBuilder, newArray } from '../support/arrays.js';
import { checkStrategy } from '../support/checks.js';
import { hashOnce } from '../support/hashing.js';
import { INSPECT, inspectCollection, type InspectArguments, type Listing } from '../support/inspection.js';
import { kindOf } from '../support/kinds.js';
import { checkFits } from '../support/limits.js';
import { AbstractOrderedIterable } from './abstract-ordered-iterable.js';
import { slicing } from './loops/stages.js';
import { addUnseen, fillWithRunningResults } from './loops/transforming.js';

/** What a collection may ask of another of its kind, which may come from another loaded copy of the library. */
export interface Peer<T> extends Iterable<T> {
  size(): number;
}

/** A list, set, bag or stack: an ordered iterable that holds its elements and is compared by them. */
export abstract class AbstractCollection<T, K extends Kind> extends AbstractOrderedIterable<T, K> {
  abstract get form(): Form;

  protected override get isImmutable(): boolean {
    return this.form === 'immutable';
  }

  /** Whether `other`, of the same kind and size, has equal elements. Here order counts. */
  protected hasSameElements(other: Peer<T>): boolean {
    return this.corresponds(other, equals);
  }

  /** A hash code that agrees with `hasSameElements`. */
  protected hashElements(): number {
    return this.injectInto(hash(this.kind), (code, each) => combineHashes(code, hash(each)));
  }

  /** The elements at the positions from `from` up to `to`, where 0 <= from <= to <= size. */
  protected sliced(from: number, to: number): unknown {
    checkFits(to - from);
    return this.sameOf(from === to ? [] : this.run(slicing(from, to)));
  }

  /** Given a `keyFn`, it compares the results of that instead of the elements. */
  protected override distinguished(strategy: HashingStrategy<T> | undefined, keyFn?: Function1<T, unknown>): unknown {
    const kept = new ArrayBuilder<T>();
    this.runLoop(
      addUnseen,
      keyFn,
      new HashKeyTable<unknown>(strategy === undefined ? undefined : checkStrategy(strategy)),
      kept,
    );
    return this.keeping(kept.finish());
  }

  protected override scanned<A>(initial: A, fn: Function2<A, T, A>): unknown {
    const results = newArray<A>(this.size());
    this.runLoop(fillWithRunningResults, fn, results, { filled: 0, result: initial });
    return this.listOf(results);
  }

  protected range(from: number, to: number): unknown {
    const size = this.size();
    if (this.isImmutable && (size === 0 || (from === 0 && to >= size))) return this;
    return this.sliced(Math.min(from, size), Math.min(to, size));
  }

  takeWhile(predicate: PredicateLike<T>): Same<K, T> {
    return this.take(this.prefixLength(predicate));
  }

  dropWhile(predicate: PredicateLike<T>): Same<K, T> {
    return this.drop(this.prefixLength(predicate));
  }

  equals(other: unknown): boolean {
    return this === other || (this.isPeer(other) && other.size() === this.size() && this.hasSameElements(other));
  }

  hashCode(): number {
    return hashOnce(this, () => this.hashElements());
  }

  /** @internal */
  [INSPECT](...args: InspectArguments): string {
    return inspectCollection(this, args);
  }

  /** @internal */
  consoleListing(): Listing {
    return { count: this.size(), rows: this };
  }

  private isPeer(other: unknown): other is Peer<T> {
    return kindOf(other) === this.kind;
  }

  private prefixLength(predicate: PredicateLike<T>): number {
    const index = this.indexWhere(predicate, false);
    return index < 0 ? this.size() : index;
  }
}
