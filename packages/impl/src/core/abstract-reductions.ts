import {
  NoSuchElementError,
  type Comparator,
  type Function1,
  type Function2,
  type ReductionOps,
  type Summary,
} from '@rich-collections/api';
import { Sample } from '../arithmetic/quantiles.js';
import { Statistics } from '../arithmetic/statistics.js';
import { addExactly } from '../arithmetic/sums.js';
import { checkComparator, checkComparison, compareNaturally } from '../ordering/order.js';
import { ABSENT, orUndefined, type Absent } from '../support/absent.js';
import { checkFunction, checkKeyFunction, illegal } from '../support/checks.js';
import { KINDS } from '../support/kinds.js';
import { checkFits } from '../support/limits.js';
import type { Cursor } from '../traversal/cursor.js';
import { Extreme, fold, offerEach, sumOf } from '../traversal/reducing.js';
import { forEachEntry } from '../traversal/visiting.js';
import { AbstractQueries } from './abstract-queries.js';

const LEAST = -1;
const GREATEST = 1;

function foldFromFirst<T>(cursor: Cursor<T>, fn: Function2<T, T, T>): T | undefined {
  const i = cursor.next();
  return i < 0 ? undefined : fold(cursor, cursor.elements[i], fn);
}

function required<T>(extreme: T | Absent, operation: string): T {
  if (extreme !== ABSENT) return extreme;
  throw new NoSuchElementError(
    `${operation} needs an element, but there are none: ${operation}Optional gives undefined`,
  );
}

/** The layer of {@link AbstractRichIterable} that reduces the elements to one value. */
export abstract class AbstractReductions<T> extends AbstractQueries<T> implements ReductionOps<T> {
  injectInto<A>(initial: A, fn: Function2<A, T, A>): A {
    checkFunction(fn);
    return this.openCursor().run(fold, initial, fn);
  }

  reduce(fn: Function2<T, T, T>): T | undefined {
    checkFunction(fn);
    return this.openCursor().run(foldFromFirst, fn);
  }

  min(comparator?: Comparator<T>): T {
    return required(this.extremeWith(LEAST, comparator), 'min');
  }

  max(comparator?: Comparator<T>): T {
    return required(this.extremeWith(GREATEST, comparator), 'max');
  }

  minBy(fn: Function1<T, unknown>): T {
    return required(this.extremeBy(LEAST, checkKeyFunction(fn)), 'minBy');
  }

  maxBy(fn: Function1<T, unknown>): T {
    return required(this.extremeBy(GREATEST, checkKeyFunction(fn)), 'maxBy');
  }

  minOptional(comparator?: Comparator<T>): T | undefined {
    return orUndefined(this.extremeWith(LEAST, comparator));
  }

  maxOptional(comparator?: Comparator<T>): T | undefined {
    return orUndefined(this.extremeWith(GREATEST, comparator));
  }

  minByOptional(fn: Function1<T, unknown>): T | undefined {
    return orUndefined(this.extremeBy(LEAST, checkKeyFunction(fn)));
  }

  maxByOptional(fn: Function1<T, unknown>): T | undefined {
    return orUndefined(this.extremeBy(GREATEST, checkKeyFunction(fn)));
  }

  sumOf(fn: Function1<T, number>): number {
    checkFunction(fn);
    return this.openRuns().run(sumOf, fn);
  }

  sumOfInt(fn: Function1<T, number>): number {
    checkFunction(fn);
    let sum = 0;
    this.openRuns().run(forEachEntry<T, number>, (each, occurrences) => (sum = addExactly(sum, fn(each), occurrences)));
    return sum;
  }

  sumOfLong(fn: Function1<T, bigint>): bigint {
    checkFunction(fn);
    let sum = 0n;
    this.openRuns().run(forEachEntry<T, number>, (each, occurrences) => {
      const value = fn(each);
      if (typeof value !== 'bigint') throw illegal('a bigint', value);
      sum += occurrences === undefined ? value : value * BigInt(occurrences);
    });
    return sum;
  }

  sumOfDouble(fn: Function1<T, number>): number {
    return this.summarize(fn).sum;
  }

  summarize(fn: Function1<T, number>): Summary {
    checkFunction(fn);
    const statistics = new Statistics();
    this.openRuns().run(forEachEntry<T, number>, (each, occurrences) => statistics.add(fn(each), occurrences));
    return statistics.summary();
  }

  quantileOf(q: number, fn: Function1<T, number>): number {
    if (typeof q !== 'number' || !(q >= 0 && q <= 1)) throw illegal('a quantile from 0 to 1', q);
    return this.sampleOf(fn, 'quantileOf').quantile(q);
  }

  medianOf(fn: Function1<T, number>): number {
    return this.sampleOf(fn, 'medianOf').quantile(0.5);
  }

  private sampleOf(fn: Function1<T, number>, operation: string): Sample {
    checkFunction(fn);
    if (!KINDS[this.kind].countsRepeats) checkFits(this.leastSize());
    const sample = new Sample();
    this.openRuns().run(forEachEntry<T, number>, (each, occurrences) => sample.add(fn(each), occurrences));
    if (sample.size === 0) throw new NoSuchElementError(`${operation} needs an element, but there are none`);
    return sample;
  }

  private extremeWith(direction: 1 | -1, comparator: Comparator<T> | undefined): T | Absent {
    if (comparator === undefined) return this.extremeBy(direction, undefined);
    checkComparator(comparator, direction === LEAST ? 'minBy' : 'maxBy');
    return this.openRuns().run(fold<T, T | Absent>, ABSENT, (best, each) =>
      best === ABSENT || checkComparison(comparator(each, best)) * direction > 0 ? each : best,
    );
  }

  private extremeBy(direction: 1 | -1, keyFn: Function1<T, unknown> | undefined): T | Absent {
    const extreme = new Extreme<T>(direction, keyFn === undefined ? compareNaturally : undefined);
    this.openRuns().run(offerEach, keyFn, extreme);
    return extreme.element;
  }
}
