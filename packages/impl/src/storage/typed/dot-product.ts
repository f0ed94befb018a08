import { IllegalArgumentError } from '@rich-collections/api';
import { CompensatedSum, toSafeInteger } from '../../arithmetic/sums.js';
import { checkNumber, illegal } from '../../support/checks.js';
import { append } from '../../support/limits.js';
import { traverseIterable } from '../../traversal/iterators.js';
import { isSmallInteger, type ElementType } from './element-types.js';

/** The elements of `other`, which should number `size`. It is read no further than one more, as it may be endless. */
export function factorsIn(other: Iterable<unknown>, size: number): unknown[] {
  const factors: unknown[] = [];
  traverseIterable(other, (each) => append(factors, each) || factors.length > size);
  return factors;
}

function ofBigints(ours: ArrayLike<number | bigint>, theirs: ArrayLike<number | bigint>): bigint {
  let sum = 0n;
  for (let i = 0; i < ours.length; i++) sum += BigInt(ours[i]) * BigInt(theirs[i]);
  return sum;
}

function ofLongs(ours: ArrayLike<bigint>, theirs: ArrayLike<bigint>): bigint {
  for (let i = 0; i < theirs.length; i++) if (typeof theirs[i] !== 'bigint') throw illegal('a bigint', theirs[i]);
  return ofBigints(ours, theirs);
}

function ofIntegers(ours: ArrayLike<number>, theirs: ArrayLike<number>): number {
  let sum = 0;
  // While the magnitudes of the products add up to a safe integer, nothing has been rounded.
  let magnitude = 0;
  for (let i = 0; i < ours.length; i++) {
    const factor = theirs[i];
    if (!Number.isSafeInteger(factor)) throw illegal('a safe integer to multiply an integer by', factor);
    const product = ours[i] * factor;
    sum += product;
    magnitude += Math.abs(product);
  }
  return magnitude <= Number.MAX_SAFE_INTEGER ? sum : toSafeInteger(ofBigints(ours, theirs), 'dot product');
}

function ofFractions(ours: ArrayLike<number>, theirs: ArrayLike<number>): number {
  const sum = new CompensatedSum();
  for (let i = 0; i < ours.length; i++) sum.add(ours[i] * checkNumber(theirs[i]));
  return sum.value;
}

/** The dot product in the arithmetic of `type`. The casts hold because `ours` are of that type, and `theirs` get checked. */
export function dotProductOf(type: ElementType, ours: ArrayLike<unknown>, theirs: ArrayLike<unknown>): number | bigint {
  if (ours.length !== theirs.length) {
    const found = theirs.length > ours.length ? 'more' : theirs.length;
    throw new IllegalArgumentError(
      `dotProduct needs the same size on both sides: expected ${ours.length}, but got ${found}`,
    );
  }
  if (type.name === 'long') return ofLongs(ours as ArrayLike<bigint>, theirs as ArrayLike<bigint>);
  return (isSmallInteger(type) ? ofIntegers : ofFractions)(ours as ArrayLike<number>, theirs as ArrayLike<number>);
}
