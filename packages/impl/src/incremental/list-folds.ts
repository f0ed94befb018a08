import type { Comparator, ImmutableList } from '@rich-collections/api';
import { PersistentList } from '../collections/list/persistent-list.js';
import { compareKeys } from '../ordering/order.js';
import { sortBy } from '../ordering/sorting.js';
import { haveSameElements } from '../storage/vector/reading.js';
import type { Fold, State } from './change.js';
import type { Row } from './row.js';

type AnyList = ImmutableList<unknown>;

/** The result has the values of the `rows`. */
interface Listed extends State<AnyList> {
  readonly rows: ImmutableList<Row>;
}

/** A change of at least one row in this many costs less on an array than on the lists. */
const LARGE_CHANGE_RATIO = 16;

/** `list`, or `previous` if that has the very same elements. It skips the nodes that they share. */
function orPrevious(list: AnyList, previous: AnyList | undefined): AnyList {
  // The lists of all folds are of this class.
  const [one, other] = [list, previous] as PersistentList<unknown>[];
  return other?.size() === one.size() && haveSameElements(one.tree(), other.tree(), Object.is) ? other : one;
}

/** The index of `row` or, if it is absent, the complement (`~`) of the index that it would take. */
function search(rows: ImmutableList<Row>, row: Row, order: Comparator<Row>): number {
  let low = 0;
  for (let high = rows.size(); low < high;) {
    const middle = (low + high) >> 1;
    const each = rows.get(middle);
    if (each === row) return middle;
    if (order(each, row) < 0) low = middle + 1;
    else high = middle;
  }
  return ~low;
}

/**
 * The values in the order of `compare`. Those that tie, as all do by default, are in the source's order. `sort` is a
 * stable sort in that order, which may overwrite its argument.
 */
export function listed(
  compare: Comparator<Row> = () => 0,
  sort = (rows: Row[]): Row[] => rows.sort(compare),
): Fold<Listed> {
  return (state, { removed, added, before, after }) => {
    const oldOrder: Comparator<Row> = (a, b) => compare(a, b) || before!.compare(a, b);
    const newOrder: Comparator<Row> = (a, b) => compare(a, b) || after.compare(a, b);
    if (state === undefined || (removed.length + added.length) * LARGE_CHANGE_RATIO > state.rows.size()) {
      const gone = new Set(removed);
      const kept = state?.rows.toArray().filter((row) => !gone.has(row)) ?? [];
      // The native sort is stable, and merges two sorted runs in one pass.
      const sorted = kept.length > 0 ? kept.concat(sort(added)).sort(newOrder) : sort(added);
      const values = PersistentList.of(sorted.map(({ value }) => value));
      return { rows: PersistentList.of(sorted), result: orPrevious(values, state?.result) };
    }
    let { rows, result } = state;
    for (const row of removed) {
      let index = search(rows, row, oldOrder);
      // A comparator that contradicts itself can mislead the search.
      if (index < 0) index = rows.toArray().indexOf(row);
      rows = rows.newWithoutAtIndex(index);
      result = result.newWithoutAtIndex(index);
    }
    for (const row of added) {
      const index = ~search(rows, row, newOrder);
      rows = rows.newWithInsertedAt(index, row);
      result = result.newWithInsertedAt(index, row.value);
    }
    return { rows, result: orPrevious(result, state.result) };
  };
}

/** The values from the least criterion to the greatest. */
export function leastFirst(): Fold<Listed> {
  return listed((a, b) => compareKeys(a.criterion, b.criterion), sortByCriterion);
}

export function greatestFirst(): Fold<Listed> {
  return listed(
    (a, b) => compareKeys(b.criterion, a.criterion),
    (rows) => sortByCriterion(rows.reverse()).reverse(),
  );
}

function sortByCriterion(rows: Row[]): Row[] {
  return sortBy(rows, ({ criterion }) => criterion);
}

/** The first `count` values of `fold`. It keeps all the rows, so that one can step in for another that has left. */
export function leading(count: number, fold: Fold<Listed>): Fold<State<AnyList> & { readonly whole: Listed }> {
  return (state, change) => {
    const whole = fold(state?.whole, change);
    return { whole, result: orPrevious(whole.result.take(count), state?.result) };
  };
}
