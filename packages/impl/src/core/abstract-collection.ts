import {
  combineHashes,
  equals,
  hash,
  type Form,
  type Kind,
  type PredicateLike,
  type Same,
} from '@rich-collections/api';
import { hashOnce } from '../support/hashing.js';
import { kindOf } from '../support/kinds.js';
import { checkFits } from '../support/limits.js';
import { asResult } from '../support/results.js';
import { INSPECT, inspectCollection, type InspectArguments } from '../text/inspection.js';
import { matchCursors } from '../traversal/searching.js';
import { skipNext, takeNext } from '../traversal/visiting.js';
import { AbstractOrderedIterable } from './abstract-ordered-iterable.js';

/** What a collection may ask of another of its kind, which may come from another loaded copy of the library. */
export interface Peer<T> extends Iterable<T> {
  size(): number;
}

/** A list, set, bag or stack: an ordered iterable that holds its elements and is compared by them. */
export abstract class AbstractCollection<T, K extends Kind> extends AbstractOrderedIterable<T, K> {
  abstract get form(): Form;

  /** Whether `other`, of the same kind and size, has equal elements. Here order counts. */
  protected hasSameElements(other: Peer<T>): boolean {
    if (!(other instanceof AbstractCollection)) return this.corresponds(other, equals);
    return matchCursors(this.openCursor(), other.openCursor(), equals);
  }

  /** A hash code that agrees with `hasSameElements`. */
  protected hashElements(): number {
    return this.injectInto(hash(this.kind), (code, each) => combineHashes(code, hash(each)));
  }

  /** The elements at the positions from `from` up to `to`, where 0 <= from <= to <= size. */
  protected sliced(from: number, to: number): Same<K, T> {
    checkFits(to - from);
    return this.buildSame(this.openCursor().run((cursor) => takeNext(skipNext(cursor, from), to - from)));
  }

  protected partBetween(from: number, to: number): Same<K, T> {
    const size = this.size();
    if (this.isImmutable && (size === 0 || (from === 0 && to >= size))) return asResult(this);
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

  private isPeer(other: unknown): other is Peer<T> {
    return kindOf(other) === this.kind;
  }
}
