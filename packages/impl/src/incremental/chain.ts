import type {
  Comparator,
  Function1,
  Function2,
  ImmutableList,
  IncrementalChain,
  Predicate2Like,
  PredicateLike,
} from '@rich-collections/api';
import { PersistentMultimap } from '../collections/multimap/persistent-multimap.js';
import { make, makeImmutable } from '../core/makers.js';
import { checkComparator, checkedComparator } from '../ordering/order.js';
import { ABSENT } from '../support/absent.js';
import { accepts, not } from '../support/callbacks.js';
import { checkFunction, checkKeyFunction, checkLimit, checkNumber } from '../support/checks.js';
import { greatestFirst, leading, leastFirst, listed } from './list-folds.js';
import { keyValues } from './map-fold.js';
import type { Step } from './row.js';
import { selectorOf } from './selector.js';
import { countRows, grouped, sumTerms } from './total-folds.js';

type Callback = Function1<unknown, unknown>;
type Selector = (...maps: unknown[]) => unknown;

function firstOf(selector: (...maps: unknown[]) => ImmutableList<unknown>): Selector {
  return (...maps) => selector(...maps).getFirst();
}

function checkedTerm(fn: Function1<unknown, number>): Function1<unknown, number> {
  checkFunction(fn);
  return (value) => checkNumber(fn(value));
}

/** The methods of `IncrementalChain`, which has their types and describes them. */
export class Chain implements Record<keyof IncrementalChain<unknown, unknown>, unknown> {
  constructor(private readonly steps: readonly Step[]) {}

  select(predicate: PredicateLike<unknown>): Chain {
    checkFunction(predicate);
    return this.withStep({ run: (value) => (accepts(predicate(value)) ? value : ABSENT) });
  }

  reject(predicate: PredicateLike<unknown>): Chain {
    return this.select(not(predicate));
  }

  collect(fn: Callback): Chain {
    checkFunction(fn);
    return this.withStep({ run: (value) => fn(value) });
  }

  collectNotNull(fn: Callback): Chain {
    checkFunction(fn);
    return this.withStep({ run: (value) => fn(value) ?? ABSENT });
  }

  selectKeysValues(predicate: Predicate2Like<unknown, unknown>): Chain {
    checkFunction(predicate);
    return this.withStep({ run: (value, key) => (accepts(predicate(key, value)) ? value : ABSENT), readsKey: true });
  }

  collectValues(fn: Function2<unknown, unknown, unknown>): Chain {
    checkFunction(fn);
    return this.withStep({ run: (value, key) => fn(key, value), readsKey: true });
  }

  lookUp(keyFn: Callback): Chain {
    checkKeyFunction(keyFn);
    return this.withStep({ run: (value) => keyFn(value), looksUp: true });
  }

  toImmutableList(): Selector {
    return selectorOf(this.steps, listed());
  }

  toImmutableSortedList(comparator?: Comparator<unknown>): Selector {
    const compare = checkedComparator(checkComparator(comparator, 'toImmutableSortedListBy'));
    const fold = listed((a, b) => compare(a.value, b.value));
    return selectorOf(this.steps, fold);
  }

  toImmutableSortedListBy(fn: Callback): Selector {
    return selectorOf(this.steps, leastFirst(), { criterion: checkKeyFunction(fn) });
  }

  topBy(count: number, fn: Callback): Selector {
    return selectorOf(this.steps, leading(checkLimit(count), greatestFirst()), { criterion: checkKeyFunction(fn) });
  }

  bottomBy(count: number, fn: Callback): Selector {
    return selectorOf(this.steps, leading(checkLimit(count), leastFirst()), { criterion: checkKeyFunction(fn) });
  }

  minByOptional(fn: Callback): Selector {
    return firstOf(selectorOf(this.steps, leastFirst(), { criterion: checkKeyFunction(fn) }));
  }

  maxByOptional(fn: Callback): Selector {
    return firstOf(selectorOf(this.steps, greatestFirst(), { criterion: checkKeyFunction(fn) }));
  }

  groupBy(keyFn: Callback): Selector {
    const layout = { noValues: makeImmutable.list<unknown>([]), emptyMutable: make.listMultimap() };
    const fold = grouped(listed(), (lists, size) => new PersistentMultimap<unknown, unknown>(lists, size, layout));
    return selectorOf(this.steps, fold, { criterion: checkKeyFunction(keyFn) });
  }

  countBy(keyFn: Callback): Selector {
    const fold = grouped(countRows, (counts, size) => makeImmutable.bag({ counts, size }));
    return selectorOf(this.steps, fold, { criterion: checkKeyFunction(keyFn) });
  }

  sumBy(keyFn: Callback, fn: Function1<unknown, number>): Selector {
    const fold = grouped(sumTerms, (sums) => makeImmutable.map(sums));
    return selectorOf(this.steps, fold, { criterion: checkKeyFunction(keyFn), term: checkedTerm(fn) });
  }

  sumOf(fn: Function1<unknown, number>): Selector {
    return selectorOf(this.steps, sumTerms, { term: checkedTerm(fn) });
  }

  size(): Selector {
    return selectorOf(this.steps, countRows);
  }

  toImmutableMap(): Selector {
    return selectorOf(this.steps, keyValues);
  }

  private withStep(step: Step): Chain {
    return new Chain([...this.steps, step]);
  }
}
