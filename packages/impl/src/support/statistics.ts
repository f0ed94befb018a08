// The statistics that primitive collections and intervals both derive from their others.
import { NoSuchElementError, type NumericOps, type Summary } from '@rich-collections/api';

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
