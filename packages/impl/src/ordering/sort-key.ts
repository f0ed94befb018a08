import { combineHashes, equals, hash, IllegalArgumentError } from '@rich-collections/api';
import { hasBrand, type Branded } from '../support/brands.js';
import { show } from '../support/show.js';
import { compareNaturally } from './order.js';

/** Where null sorts: first (-1), last (1), or nowhere, so that it is refused. */
export type NullsPlace = -1 | 0 | 1;

/** Recognises a sort key from any loaded copy of the library. */
export function isWrappedKey(value: unknown): value is WrappedKey {
  return hasBrand(value, 'rich-collections.sort-key');
}

/** Whether the two were made by the same functions of `SortKeys`, or by ones with the same effect. */
export function areWrappedAlike(model: WrappedKey, other: unknown): other is WrappedKey {
  // Only a sort key has the class of one.
  const key = other as WrappedKey | undefined;
  return (
    (key?.constructor === model.constructor || isWrappedKey(key)) &&
    key.direction === model.direction &&
    key.nulls === model.nulls
  );
}

/** What `SortKeys` makes. Nested calls give one of these, so `value` is never another. Undefined is stored as null. */
export class WrappedKey implements Branded<'rich-collections.sort-key'> {
  /** The name in messages. A call of `nameClass` would keep this class in every bundle that sorts. */
  static readonly typeName: string = 'SortKey';

  constructor(
    readonly value: unknown,
    readonly direction: 1 | -1,
    readonly nulls: NullsPlace,
  ) {}

  get 'rich-collections.sort-key'(): true {
    return true;
  }

  compareTo(other: unknown): number {
    if (!areWrappedAlike(this, other)) {
      const theirs = isWrappedKey(other) ? other : show(other);
      throw new IllegalArgumentError(`Cannot compare ${this} with ${theirs}: use the same SortKeys for every element`);
    }
    const a = this.value;
    const b = other.value;
    if (this.nulls !== 0 && (a === null || b === null)) return a === b ? 0 : a === null ? this.nulls : -this.nulls;
    return this.direction > 0 ? compareNaturally(a, b) : compareNaturally(b, a);
  }

  equals(other: unknown): boolean {
    return areWrappedAlike(this, other) && equals(this.value, other.value);
  }

  hashCode(): number {
    return combineHashes(this.direction, hash(this.value));
  }

  toString(): string {
    const text = this.direction > 0 ? show(this.value) : `descending(${show(this.value)})`;
    return this.nulls === 0 ? text : `${this.nulls < 0 ? 'nullsFirst' : 'nullsLast'}(${text})`;
  }
}
