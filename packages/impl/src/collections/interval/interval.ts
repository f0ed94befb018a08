import {
  IllegalArgumentError,
  type ElementIterator,
  type ImmutableList,
  type ImmutableListKind,
  type MutableList,
} from '@rich-collections/api';
import type { Peer } from '../../core/abstract-collection.js';
import { Progression } from '../../storage/list/progression.js';
import { hasBrand } from '../../support/brands.js';
import { illegal } from '../../support/checks.js';
import type { Loop } from '../../support/segments.js';
import { AbstractImmutableList } from '../list/abstract-immutable-list.js';

/** The largest size at which every index is a safe integer. */
const MAX_SIZE = 2n ** 53n;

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
 * `subList` and `toReversed` are O(1). The `newWith…` methods copy it into an ordinary immutable list.
 *
 * Every bound and step is a safe integer, and there are at most 2⁵³ elements; otherwise a factory method throws
 * `IllegalArgumentError`.
 *
 * @example
 * Interval.fromToBy(10, 0, -5); // [10, 5, 0]
 */
export class Interval
  extends AbstractImmutableList<number, ImmutableListKind, MutableList<number>>
  implements ImmutableList<number>
{
  /** @internal */
  static readonly typeName: string = 'Interval';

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

  override [Symbol.iterator](): ElementIterator<number> {
    return this.progression.iterate();
  }

  override toArray(): number[] {
    return this.progression.toArray();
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

  protected get indexed(): Progression {
    return this.progression;
  }

  protected override runLoop<A, B, C>(loop: Loop<number, A, B, C>, a: A, b: B, c: C): boolean {
    return this.progression.runLoop(loop, a, b, c);
  }

  protected override runLoopBackward<A, B, C>(loop: Loop<number, A, B, C>, a: A, b: B, c: C): boolean {
    return this.progression.reversed().runLoop(loop, a, b, c);
  }

  protected override iterateBackward(): ElementIterator<number> {
    return this.progression.reversed().iterate();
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
}
