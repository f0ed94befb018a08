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

/** The count, sum and extremes of the numbers seen so far. NaN comes last, as in natural order. */
export class Statistics {
  private readonly sum: CompensatedSum = new CompensatedSum();
  private count: number = 0;
  private min: number = NaN;
  private max: number = -Infinity;

  add(value: number, occurrences: number = 1): void {
    this.sum.add(value, occurrences);
    this.count += occurrences;
    if (value < this.min || this.min !== this.min) this.min = value;
    if (value > this.max || value !== value) this.max = value;
  }

  summary(): Summary {
    const { count, min, max } = this;
    const sum = this.sum.value;
    if (count === 0) return { count, sum, min: undefined, max: undefined, average: undefined };
    return { count, sum, min, max, average: sum / count };
  }
}
