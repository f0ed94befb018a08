import {
  IllegalArgumentError,
  type HashingStrategy,
  type ImmutableList,
  type ImmutableListKind,
  type MutableList,
  type NumericListOps,
  type Result,
  type Summary,
} from '@rich-collections/api';
import { requiredStatistic, summaryOf } from '../../arithmetic/statistics.js';
import { toSafeInteger } from '../../arithmetic/sums.js';
import type { Peer } from '../../core/abstract-collection.js';
import { Progression } from '../../storage/list/progression.js';
import { dotProductOf, factorsIn } from '../../storage/typed/dot-product.js';
import { INT } from '../../storage/typed/element-types.js';
import { hasBrand, nameClass } from '../../support/brands.js';
import { checkOneIterable, illegal } from '../../support/checks.js';
import { MAX_ARRAY_SIZE } from '../../support/limits.js';
import { asResult } from '../../support/results.js';
import { MAX_TEXT_LENGTH } from '../../text/text-builder.js';
import { AbstractImmutableList } from '../list/abstract-immutable-list.js';

/** 2⁵³, the largest size at which every index is a safe integer. */
const MAX_SIZE = 0x20_0000_0000_0000n;

function checkInteger(value: number): number {
  if (!Number.isSafeInteger(value)) throw illegal('a safe integer', value);
  return value + 0; // Turns -0 into 0.
}

/** The size of an Interval whose bounds are further apart than the safe integers reach. */
function hugeSize(from: number, to: number, step: number): number {
  const size = (BigInt(to) - BigInt(from)) / BigInt(step) + 1n;
  if (size > MAX_SIZE) throw new IllegalArgumentError(`An Interval holds at most ${MAX_SIZE} integers, not ${size}`);
  return Number(size);
}

/** Recognises an Interval from any loaded copy of the library. */
export function isInterval(value: unknown): value is Interval {
  return hasBrand(value, 'rich-collections.interval');
}

/**
 * Evenly spaced integers, as an immutable list in O(1) memory. `size`, `get`, `contains`, `indexOf`, `take`, `drop`,
 * `subList`, `toReversed` and `distinct` are O(1), and so are `sum`, `average`, `median` and `summaryStatistics`. The
 * `newWith…` methods copy it into an ordinary immutable list.
 *
 * Every bound and step is a safe integer, and there are at most 2⁵³ elements; otherwise a factory method throws
 * `IllegalArgumentError`.
 *
 * @example
 * Interval.fromToBy(10, 0, -5); // [10, 5, 0]
 */
export class Interval
  extends AbstractImmutableList<number, ImmutableListKind, MutableList<number>>
  implements ImmutableList<number>, NumericListOps<number>
{
  private constructor(private readonly progression: Progression) {
    super();
  }

  /** The integers from `from` to `to`, both included; downward if `to` is the smaller. */
  static fromTo(from: number, to: number): Interval {
    return Interval.fromToBy(from, to, checkInteger(from) <= checkInteger(to) ? 1 : -1);
  }

  /**
   * `from`, `from + step` and so on, as far as `to`, which is included if a step lands on it.
   * @throws IllegalArgumentError if `step` is 0, or points away from `to`.
   */
  static fromToBy(from: number, to: number, step: number): Interval {
    const distance = checkInteger(to) - checkInteger(from);
    if (checkInteger(step) === 0 || distance * step < 0) throw illegal(`a step that leads from ${from} to ${to}`, step);
    const size = Number.isSafeInteger(distance) ? (distance - (distance % step)) / step + 1 : hugeSize(from, to, step);
    return new Interval(new Progression(checkInteger(from), step, size));
  }

  /** Like `fromTo`, but without `to`, and so empty if the two are equal. */
  static fromToExclusive(from: number, to: number): Interval {
    const direction = Math.sign(checkInteger(to) - checkInteger(from));
    return direction === 0 ? Interval.none() : Interval.fromToBy(from, to - direction, direction);
  }

  /**
   * The integers from 1 to `last`.
   * @throws IllegalArgumentError if `last` is below 1. `fromToExclusive` can be empty.
   */
  static oneTo(last: number): Interval {
    return Interval.upward(1, last);
  }

  /**
   * The integers from 0 to `last`.
   * @throws IllegalArgumentError if `last` is negative.
   */
  static zeroTo(last: number): Interval {
    return Interval.upward(0, last);
  }

  /**
   * `fromToBy(1, last, step)`.
   * @example Interval.oneToBy(10, 4); // [1, 5, 9]
   */
  static oneToBy(last: number, step: number): Interval {
    return Interval.fromToBy(1, last, step);
  }

  /** `fromToBy(0, last, step)`. */
  static zeroToBy(last: number, step: number): Interval {
    return Interval.fromToBy(0, last, step);
  }

  /** The even integers of `fromTo(from, to)`. */
  static evensFromTo(from: number, to: number): Interval {
    return Interval.withParity(0, from, to);
  }

  /** The odd integers of `fromTo(from, to)`. */
  static oddsFromTo(from: number, to: number): Interval {
    return Interval.withParity(1, from, to);
  }

  private static none(): Interval {
    return new Interval(new Progression(0, 1, 0));
  }

  private static upward(first: number, last: number): Interval {
    if (checkInteger(last) < first) throw illegal(`a last integer of ${first} or more`, last);
    return Interval.fromToBy(first, last, 1);
  }

  private static withParity(parity: number, from: number, to: number): Interval {
    const direction = checkInteger(from) <= checkInteger(to) ? 1 : -1;
    if (Math.abs(from % 2) === parity) return Interval.fromToBy(from, to, 2 * direction);
    return from === to ? Interval.none() : Interval.fromToBy(from + direction, to, 2 * direction);
  }

  /** @internal */
  get 'rich-collections.interval'(): true {
    return true;
  }

  /** The difference between an element and the one before it. */
  get step(): number {
    return this.progression.step;
  }

  override contains(value: number): boolean {
    return this.indexOf(value) >= 0;
  }

  override indexOf(value: number): number {
    return this.progression.indexOf(value);
  }

  override lastIndexOf(value: number): number {
    return this.indexOf(value);
  }

  override toReversed(): Interval {
    return this.size() < 2 ? this : new Interval(this.progression.reversed());
  }

  /** Without a strategy this is the Interval itself, whose elements all differ. */
  override distinct<Own = unknown>(
    strategy?: HashingStrategy<number>,
  ): Result<ImmutableListKind & Own, 'unique', number> {
    return strategy === undefined ? asResult(this) : super.distinct<Own>(strategy);
  }

  /** The elements, as for any list. Where they are too many for a string, it gives the bounds, step and size. */
  override toString(): string {
    const size = this.size();
    // The brackets and separators come to two characters for each element.
    if (size <= MAX_ARRAY_SIZE && 2 * size + this.progression.countCharacters() <= MAX_TEXT_LENGTH)
      return super.toString();
    return `Interval from: ${this.getFirst()} to: ${this.getLast()} step: ${this.step} size: ${size}`;
  }

  /**
   * The exact total, or zero if empty. O(1).
   * @throws IllegalArgumentError if it is not a safe integer.
   */
  sum(): number {
    return toSafeInteger(this.progression.sum(), 'sum');
  }

  /**
   * The arithmetic mean, even where `sum` is refused. O(1).
   * @throws NoSuchElementError if empty.
   */
  average(): number {
    return requiredStatistic(this.averageIfEmpty(undefined), 'average');
  }

  /** Like `average`, but `fallback` if empty. */
  averageIfEmpty<D = number>(fallback: D): number | D {
    return this.isEmpty() ? fallback : (this.get(0) + this.get(this.size() - 1)) / 2;
  }

  /**
   * The middle element, or the mean of the middle two. With evenly spaced elements that is the average. O(1).
   * @throws NoSuchElementError if empty.
   */
  median(): number {
    return requiredStatistic(this.medianIfEmpty(undefined), 'median');
  }

  /** Like `median`, but `fallback` if empty. */
  medianIfEmpty<D = number>(fallback: D): number | D {
    return this.averageIfEmpty(fallback);
  }

  /** The least element, or `fallback` if empty. O(1). */
  minIfEmpty<D = number>(fallback: D): number | D {
    return this.ascending().getFirst() ?? fallback;
  }

  /** The greatest element, or `fallback` if empty. O(1). */
  maxIfEmpty<D = number>(fallback: D): number | D {
    return this.ascending().getLast() ?? fallback;
  }

  /**
   * The count, sum, least, greatest and average. O(1).
   * @throws IllegalArgumentError where `sum` does.
   */
  summaryStatistics(): Summary {
    return summaryOf(this);
  }

  /** The elements in a new array, from the least. O(n). */
  toSortedArray(): number[] {
    return this.ascending().toArray();
  }

  /**
   * The exact sum of the products of the elements at each position here and in `other`. O(n).
   * @throws IllegalArgumentError if the sizes differ, or the result or an element of `other` is not a safe integer.
   */
  dotProduct(other: Iterable<number>, ...extra: []): number {
    checkOneIterable(other, extra);
    return Number(dotProductOf(INT, this.toArray(), factorsIn(other, this.size())));
  }

  protected get indexed(): Progression {
    return this.progression;
  }

  protected override get findsQuickly(): boolean {
    return true;
  }

  protected override leastDistinct(): number {
    return this.size();
  }

  protected override sliced(from: number, to: number): Interval {
    return from === to ? Interval.none() : new Interval(new Progression(this.get(from), this.step, to - from));
  }

  protected override hasSameElements(other: Peer<number>): boolean {
    if (!isInterval(other)) return super.hasSameElements(other);
    return this.getFirst() === other.getFirst() && this.getLast() === other.getLast();
  }

  private ascending(): Interval {
    return this.step > 0 ? this : this.toReversed();
  }
}
nameClass(Interval, 'Interval');
