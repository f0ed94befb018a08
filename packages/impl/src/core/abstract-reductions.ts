import {
  NoSuchElementError,
  type Comparator,
  type Function1,
  type Function2,
  type ReductionOps,
  type Summary,
} from '@rich-collections/api';
import { identity } from '../support/callbacks.js';
import { checkFunction, checkNumber, illegal } from '../support/checks.js';
import { ABSENT, orUndefined, type Absent } from '../support/iterators.js';
import { checkedComparator, compareNaturally } from '../support/order.js';
import { addExactly, CompensatedSum } from '../support/sums.js';
import { AbstractQueries } from './abstract-queries.js';

const LEAST = -1;
const GREATEST = 1;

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
    let result = initial;
    this.traverse((each) => {
      result = fn(result, each);
      return false;
    });
    return result;
  }

  reduce(fn: Function2<T, T, T>): T | undefined {
    checkFunction(fn);
    return orUndefined(
      this.injectInto<T | Absent>(ABSENT, (sofar, each) => (sofar === ABSENT ? each : fn(sofar, each))),
    );
  }

  min(comparator?: Comparator<T>): T {
    return required(this.extreme(LEAST, identity, checkedComparator(comparator)), 'min');
  }

  max(comparator?: Comparator<T>): T {
    return required(this.extreme(GREATEST, identity, checkedComparator(comparator)), 'max');
  }

  minBy(fn: Function1<T, unknown>): T {
    return required(this.extreme(LEAST, fn, compareNaturally), 'minBy');
  }

  maxBy(fn: Function1<T, unknown>): T {
    return required(this.extreme(GREATEST, fn, compareNaturally), 'maxBy');
  }

  minOptional(comparator?: Comparator<T>): T | undefined {
    return orUndefined(this.extreme(LEAST, identity, checkedComparator(comparator)));
  }

  maxOptional(comparator?: Comparator<T>): T | undefined {
    return orUndefined(this.extreme(GREATEST, identity, checkedComparator(comparator)));
  }

  minByOptional(fn: Function1<T, unknown>): T | undefined {
    return orUndefined(this.extreme(LEAST, fn, compareNaturally));
  }

  maxByOptional(fn: Function1<T, unknown>): T | undefined {
    return orUndefined(this.extreme(GREATEST, fn, compareNaturally));
  }

  sumOf(fn: Function1<T, number>): number {
    checkFunction(fn);
    let sum = 0;
    this.traverseRuns((each, occurrences = 1) => {
      sum += checkNumber(fn(each)) * occurrences;
      return false;
    });
    return sum;
  }

  sumOfInt(fn: Function1<T, number>): number {
    checkFunction(fn);
    let sum = 0;
    this.traverseRuns((each, occurrences) => {
      sum = addExactly(sum, fn(each), occurrences);
      return false;
    });
    return sum;
  }

  sumOfLong(fn: Function1<T, bigint>): bigint {
    checkFunction(fn);
    let sum = 0n;
    this.traverseRuns((each, occurrences) => {
      const value = fn(each);
      if (typeof value !== 'bigint') throw illegal('a bigint', value);
      sum += occurrences === undefined ? value : value * BigInt(occurrences);
      return false;
    });
    return sum;
  }

  sumOfDouble(fn: Function1<T, number>): number {
    return this.summarize(fn).sum;
  }

  summarize(fn: Function1<T, number>): Summary {
    checkFunction(fn);
    const total = new CompensatedSum();
    let count = 0;
    let min: number | undefined;
    let max: number | undefined;
    this.traverseRuns((each, occurrences = 1) => {
      const value = fn(each);
      total.add(value, occurrences);
      count += occurrences;
      // NaN comes last, as in natural order.
      if (min === undefined || value < min || min !== min) min = value;
      if (max === undefined || value > max || value !== value) max = value;
      return false;
    });
    const sum = total.value;
    return { count, sum, min, max, average: count === 0 ? undefined : sum / count };
  }

  private extreme<Key>(direction: number, keyFn: Function1<T, Key>, compare: Comparator<Key>): T | Absent {
    checkFunction(keyFn);
    let best: T | Absent = ABSENT;
    let bestKey: Key;
    this.traverseRuns((each) => {
      const key = keyFn(each);
      if (best === ABSENT || compare(key, bestKey) * direction > 0) {
        best = each;
        bestKey = key;
      }
      return false;
    });
    return best;
  }
}
