import { NoSuchElementError, type NumericOps, type Summary } from '@rich-collections/api';
import { CompensatedSum } from './sums.js';

/** The result of an `…IfEmpty` method whose fallback was undefined, or the error for `operation` on no elements. */
export function requiredStatistic(statistic: number | undefined, operation: string): number {
  if (statistic !== undefined) return statistic;
  throw new NoSuchElementError(
    `${operation} needs an element, but there are none: ${operation}IfEmpty takes a fallback`,
  );
}

export function summaryOf<N>(numbers: NumericOps<N> & { size(): number }): Summary<N> {
  return {
    count: numbers.size(),
    sum: numbers.sum(),
    min: numbers.minIfEmpty(undefined),
    max: numbers.maxIfEmpty(undefined),
    average: numbers.averageIfEmpty(undefined),
  };
}

/** Rounding can carry a mean past the extremes: (0.1 + 0.1 + 0.1) / 3 exceeds 0.1. */
export function meanWithin(mean: number, min: number, max: number): number {
  return mean < min ? min : mean > max ? max : mean;
}

/** Scaled by this, even 2⁵³ of the greatest finite number have a finite sum. */
const SCALE = 2 ** -64;

/** The count, sum and extremes of the numbers seen so far. NaN comes last, as in natural order. */
export class Statistics {
  private readonly sum: CompensatedSum = new CompensatedSum();
  private scaledSum: number = 0;
  private count: number = 0;
  private min: number = NaN;
  private max: number = -Infinity;

  add(value: number, occurrences: number = 1): void {
    this.sum.add(value, occurrences);
    this.scaledSum += value * SCALE * occurrences;
    this.count += occurrences;
    if (value < this.min || this.min !== this.min) this.min = value;
    if (value > this.max || value !== value) this.max = value;
  }

  summary(): Summary {
    const { count, min, max } = this;
    const sum = this.sum.value;
    if (count === 0) return { count, sum, min: undefined, max: undefined, average: undefined };
    const mean = Number.isFinite(sum) ? sum / count : this.scaledSum / count / SCALE;
    return { count, sum, min, max, average: meanWithin(mean, min, max) };
  }
}
