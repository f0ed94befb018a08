import type { Comparator, ImmutableList } from '@rich-collections/api';
import { PersistentList } from '../collections/list/persistent-list.js';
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
export function orPrevious(list: AnyList, previous: AnyList | undefined): AnyList {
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

/** The values in the order of `compare`. Those that tie, as all do by default, are in the source's order. */
export function listed(compare: Comparator<Row> = () => 0): Fold<Listed> {
  return (state, { removed, added, before, after }) => {
    const oldOrder: Comparator<Row> = (a, b) => compare(a, b) || before!.compare(a.key, b.key);
    const newOrder: Comparator<Row> = (a, b) => compare(a, b) || after.compare(a.key, b.key);
    if (state === undefined || (removed.length + added.length) * LARGE_CHANGE_RATIO > state.rows.size()) {
      const gone = new Set(removed);
      const kept = state?.rows.toArray().filter((row) => !gone.has(row)) ?? [];
      // The native sort is stable, and merges two sorted runs in one pass.
      const sorted = kept.length > 0 ? kept.concat(added.sort(compare)).sort(newOrder) : added.sort(compare);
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

/** A part of the result of `fold`, which keeps all the rows, so that the part can be refilled. */
export function partOf<R>(
  fold: Fold<Listed>,
  pick: (list: AnyList, previous: R | undefined) => R,
): Fold<State<R> & { readonly whole: Listed }> {
  return (state, change) => {
    const whole = fold(state?.whole, change);
    return { whole, result: pick(whole.result, state?.result) };
  };
}
