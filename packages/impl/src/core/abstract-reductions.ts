import {
  NoSuchElementError,
  type Comparator,
  type Function1,
  type Function2,
  type ReductionOps,
  type Summary,
} from '@rich-collections/api';
import { checkFunction, illegal } from '../support/checks.js';
import { ABSENT, orUndefined, type Absent } from '../support/iterators.js';
import { AbstractQueries } from './abstract-queries.js';
import {
  addIntegers,
  addNumbers,
  addStatistics,
  Extreme,
  findExtreme,
  findExtremeKey,
  fold,
  foldFromFirst,
  Statistics,
  summaryOf,
  Total,
} from './loops/reducing.js';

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
    const state = { result: initial };
    this.runLoop(fold, checkFunction(fn), state, undefined);
    return state.result;
  }

  reduce(fn: Function2<T, T, T>): T | undefined {
    const state: { result: T | Absent } = { result: ABSENT };
    this.runLoop(foldFromFirst, checkFunction(fn), state, undefined);
    return orUndefined(state.result);
  }

  min(comparator?: Comparator<T>): T {
    return required(this.extreme(LEAST, comparator), 'min');
  }

  max(comparator?: Comparator<T>): T {
    return required(this.extreme(GREATEST, comparator), 'max');
  }

  minBy(fn: Function1<T, unknown>): T {
    return required(this.extremeBy(LEAST, checkFunction(fn)), 'minBy');
  }

  maxBy(fn: Function1<T, unknown>): T {
    return required(this.extremeBy(GREATEST, checkFunction(fn)), 'maxBy');
  }

  minOptional(comparator?: Comparator<T>): T | undefined {
    return orUndefined(this.extreme(LEAST, comparator));
  }

  maxOptional(comparator?: Comparator<T>): T | undefined {
    return orUndefined(this.extreme(GREATEST, comparator));
  }

  minByOptional(fn: Function1<T, unknown>): T | undefined {
    return orUndefined(this.extremeBy(LEAST, checkFunction(fn)));
  }

  maxByOptional(fn: Function1<T, unknown>): T | undefined {
    return orUndefined(this.extremeBy(GREATEST, checkFunction(fn)));
  }

  sumOf(fn: Function1<T, number>): number {
    const total = new Total();
    this.runLoopOnRuns(addNumbers, checkFunction(fn), total, undefined);
    return total.value;
  }

  sumOfInt(fn: Function1<T, number>): number {
    const total = new Total();
    this.runLoopOnRuns(addIntegers, checkFunction(fn), total, undefined);
    return total.value;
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
    const statistics = new Statistics();
    this.runLoopOnRuns(addStatistics, checkFunction(fn), statistics, undefined);
    return summaryOf(statistics);
  }

  private extreme(direction: 1 | -1, comparator: Comparator<T> | undefined): T | Absent {
    if (comparator === undefined) return this.extremeBy(direction, undefined);
    const extreme = new Extreme<T>(direction);
    this.runLoopOnRuns(findExtreme, checkFunction(comparator), extreme, undefined);
    return extreme.element;
  }

  private extremeBy(direction: 1 | -1, keyFn: Function1<T, unknown> | undefined): T | Absent {
    const extreme = new Extreme<T>(direction);
    this.runLoopOnRuns(findExtremeKey, keyFn, extreme, undefined);
    return extreme.element;
  }
}
